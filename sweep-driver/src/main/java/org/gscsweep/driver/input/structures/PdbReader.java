package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.structures.AtomicModel.Origin;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;

/** The PDB format, by its fixed columns. */
final class PdbReader {
    private static final int END_OF_COORDINATES = 54;
    // In Å. Predictions and NMR models give a unit cube.
    private static final double SMALLEST_CELL = 2;
    private static final Pattern DECIMAL_NUMBER = Pattern.compile("-?\\d+");
    /** Past 9,999, programs write a residue's number in base 16 or 36, or as stars. */
    private static final Pattern OVERFLOWN_NUMBER = Pattern.compile("[0-9A-Za-z*]{4}");

    private final TextFile file;
    private final List<AtomicModel.Atom> atoms = new ArrayList<>();
    private final Map<String, List<String>> sequences = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private Optional<PeriodicBox> box = Optional.empty();
    private int stretch;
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
        return new AtomicModel(
                reader.atoms,
                reader.sequences,
                reader.parents,
                origin,
                reader.box.filter(box -> !reader.isMeasured),
                reader.hasMoreModels);
    }

    private void add(String next) {
        line = next;
        lineNumber++;
        // Serial numbers beyond 99,999 run into the record's name.
        switch (line.startsWith("ATOM ") ? "ATOM" : columns(1, 6)) {
            case "ATOM" -> addAtom(false);
            case "HETATM" -> addAtom(true);
            case "TER" -> stretch++;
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
            case "CRYST1" -> readCell();
            case "HEADER", "TITLE", "REMARK" ->
                isPredicted |= AtomicModel.PREDICTORS.matcher(line).find();
            // ESMFold writes nothing else about itself.
            case "PARENT" -> isPredicted = true;
            default -> {}
        }
    }

    private void readCell() {
        double[] cell = Stream.of(
                        columns(7, 15),
                        columns(16, 24),
                        columns(25, 33),
                        columns(34, 40),
                        columns(41, 47),
                        columns(48, 54))
                .mapToDouble(AtomicModel::number)
                .toArray();
        hasCell |= cell[0] > SMALLEST_CELL;
        // A trajectory has a box before each of its frames.
        if (atoms.isEmpty()) {
            box = PeriodicBox.of(cell);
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
        String element = AtomicModel.element(columns(77, 78), name, residue);
        if (!AtomicModel.isHydrogen(element)) {
            atoms.add(new AtomicModel.Atom(
                    new AtomicModel.Site(columns(22, 22), columns(73, 76), stretch, columns(23, 27), rank(isHetero)),
                    residue,
                    isHetero,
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

    private int rank(boolean isHetero) {
        String number = columns(23, 26);
        if (DECIMAL_NUMBER.matcher(number).matches()) {
            return Integer.parseInt(number);
        }
        if (!isHetero && !OVERFLOWN_NUMBER.matcher(number).matches()) {
            throw place().error(UserText.quote(number)
                    + " is no residue's number; is the file damaged, or are its columns shifted?");
        }
        if (atoms.isEmpty()) {
            return 0;
        }
        AtomicModel.Site last = atoms.get(atoms.size() - 1).site();
        return last.number().equals(columns(23, 27)) ? last.rank() : last.rank() + 1;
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
