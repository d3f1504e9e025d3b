package org.gscsweep.driver.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.format.AtomicModel.Membership;
import org.gscsweep.driver.format.AtomicModel.Origin;
import org.gscsweep.driver.text.SourceLine;
import org.gscsweep.driver.text.TextFile;

/** The PDB format, by its fixed columns. */
final class PdbReader {
    private static final int END_OF_COORDINATES = 54;
    // In Å. Predictions and NMR models give a unit cube.
    private static final double SMALLEST_CELL = 2;

    private final TextFile file;
    private final List<AtomicModel.Atom> atoms = new ArrayList<>();
    private final Map<String, List<String>> sequences = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Set<String> endedChains = new HashSet<>();
    private boolean isMeasured;
    private boolean isPredicted;
    private boolean hasCell;
    private boolean isPastFirstModel;
    private boolean hasMoreModels;
    private String line = "";
    private int lineNumber;

    private PdbReader(TextFile file) {
        this.file = file;
    }

    static AtomicModel read(TextFile file) {
        PdbReader reader = new PdbReader(file);
        file.text().lines().takeWhile(line -> !reader.hasMoreModels).forEach(reader::add);
        Origin origin = reader.isMeasured || (reader.hasCell && !reader.isPredicted)
                ? Origin.EXPERIMENT
                : reader.isPredicted ? Origin.PREDICTION : Origin.UNKNOWN;
        return new AtomicModel(reader.atoms, reader.sequences, reader.parents, origin, reader.hasMoreModels);
    }

    private void add(String next) {
        line = next;
        lineNumber++;
        // Serial numbers beyond 99,999 run into the record's name.
        switch (line.startsWith("ATOM ") ? "ATOM" : columns(1, 6)) {
            case "ATOM" -> addAtom(false);
            case "HETATM" -> addAtom(true);
            case "TER" -> {
                if (!atoms.isEmpty()) {
                    endedChains.add(atoms.get(atoms.size() - 1).site().chain());
                }
            }
            case "MODEL", "ENDMDL", "END" -> isPastFirstModel = !atoms.isEmpty();
            case "SEQRES" ->
                sequences
                        .computeIfAbsent(columns(12, 12), first -> new ArrayList<>())
                        .addAll(Pattern.compile(" +")
                                .splitAsStream(columns(20, 70))
                                .filter(name -> !name.isEmpty())
                                .toList());
            case "MODRES" -> parents.put(columns(13, 15), columns(25, 27));
            case "EXPDTA" -> isMeasured |= AtomicModel.EXPERIMENTS.matcher(line).find();
            case "CRYST1" -> hasCell |= AtomicModel.number(columns(7, 15)) > SMALLEST_CELL;
            case "HEADER", "TITLE", "REMARK" ->
                isPredicted |= AtomicModel.PREDICTORS.matcher(line).find();
            // ESMFold writes nothing else about itself.
            case "PARENT" -> isPredicted = true;
            default -> {}
        }
    }

    private void addAtom(boolean isHetero) {
        hasMoreModels = isPastFirstModel;
        String residue = columns(18, 21);
        if (hasMoreModels || AtomicModel.isWater(residue)) {
            return;
        }
        if (line.length() < END_OF_COORDINATES) {
            throw place().error("the record ends before its coordinates do; is the file cut short?");
        }
        String name = columns(13, 16);
        String element = AtomicModel.element(columns(77, 78), name);
        String chain = columns(22, 22);
        double rank = AtomicModel.number(columns(23, 26));
        if (Double.isNaN(rank) && !isHetero) {
            throw place().error(UserText.quote(columns(23, 26))
                    + " is no residue's number; is the file damaged, or are its columns shifted?");
        }
        if (!AtomicModel.isHydrogen(element)) {
            atoms.add(new AtomicModel.Atom(
                    new AtomicModel.Site(chain, columns(23, 27), (int) rank),
                    residue,
                    !isHetero
                            ? Membership.POLYMER
                            : endedChains.contains(chain) ? Membership.OTHER : Membership.IF_BONDED,
                    name,
                    element,
                    columns(17, 17),
                    AtomicModel.number(columns(55, 60)),
                    AtomicModel.number(columns(61, 66)),
                    AtomicModel.nanometres(columns(31, 38), this::place),
                    AtomicModel.nanometres(columns(39, 46), this::place),
                    AtomicModel.nanometres(columns(47, 54), this::place)));
        }
    }

    /** From 1, with both ends included, as the format's manual counts. */
    private String columns(int first, int last) {
        return line.substring(Math.min(line.length(), first - 1), Math.min(line.length(), last))
                .strip();
    }

    private SourceLine place() {
        return file.line(lineNumber);
    }
}
