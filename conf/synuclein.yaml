# α-synuclein against salt, and with each residue in turn changed to alanine.
x-protein: &protein
  model: calvados2
  sequence_name: alpha_synuclein
  sequence: MDVFMKGLSKAKEGVVAAAEKTKQGVAEAAGKTKEGVLYVGSKTKEGVVHGVATVAEKTKEQVTNVGGAVVTGVTAVAQKTVEGAGSIAAATGFVKKDQLGKNEEGAPQEGILEDMPVDPDNEAYEMPSEEGYQDYEPEA
grid:
  - {<<: *protein, ionic_strength: {from: 0.01, to: 1, count: 9, scale: log}, ph: [6, 7]}
  - {<<: *protein, mutations: [none, {scan: A}]}
