# Neutral polyampholytes of one composition are more compact the more their charges are gathered into blocks.
grid:
  architecture: open
  sequence: {fasta: charge-patterns.fasta}
  bjerrum: 1.5
  debye: 5
monomers:
  K: {charge: 1}
  E: {charge: -1}
