package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.structures.AtomicModel.Origin;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;
import org.rcsb.cif.CifOptions;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.rcsb.cif.model.Column;
import org.rcsb.cif.model.ValueKind;
import org.rcsb.cif.text.TextCifReader;

/** The mmCIF format. Chains have their authors' names, as in the same entry's PDB file. */
final class MmcifReader {
    private final TextFile file;
    private final Block block;

    private MmcifReader(TextFile file, Block block) {
        this.file = file;
        this.block = block;
    }

    static boolean recognises(TextFile file) {
        return file.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .filter(line -> line.startsWith("data_") || line.equals("loop_"))
                .isPresent();
    }

    static AtomicModel read(TextFile file) {
        try {
            List<Block> blocks =
                    List.copyOf(new TextCifReader(CifOptions.builder().build())
                            .readText(file.text())
                            .getBlocks());
            return new MmcifReader(
                            file,
                            blocks.stream()
                                    .filter(each ->
                                            each.getCategory("atom_site").isDefined())
                                    .findFirst()
                                    .orElse(blocks.get(0)))
                    .model();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException(
                    file.location() + " is not valid mmCIF; is it damaged or cut short? "
                            + UserText.printable(UserText.abbreviate(Causes.rootCause(e), 160)),
                    e);
        }
    }

    /** The first of these columns that has a value in a row; empty if none has. */
    private IntFunction<String> cells(String category, String... names) {
        Category table = block.getCategory(category);
        List<Column<?>> columns = Arrays.stream(names)
                .<Column<?>>map(table::getColumn)
                .filter(Column::isDefined)
                .toList();
        if (columns.stream().anyMatch(column -> column.getRowCount() != table.getRowCount())) {
            throw file.line(0).error("the last row of `_" + category + "` is not whole; is the file cut short?");
        }
        return row -> {
            for (Column<?> column : columns) {
                if (column.getValueKind(row) == ValueKind.PRESENT) {
                    return column.getStringData(row);
                }
            }
            return "";
        };
    }

    private IntStream rows(String category) {
        return IntStream.range(0, block.getCategory(category).getRowCount());
    }

    private AtomicModel model() {
        IntFunction<String> models = cells("atom_site", "pdbx_PDB_model_num");
        IntFunction<String> entities = cells("atom_site", "label_entity_id");
        Map<String, List<String>> ofEntities = sequencesOfEntities();
        IntFunction<AtomicModel.Atom> atomAt = atomReader(row -> ofEntities.containsKey(entities.apply(row)));
        Map<String, List<String>> sequences = new HashMap<>();
        List<AtomicModel.Atom> atoms = new ArrayList<>();
        rows("atom_site")
                .filter(row -> models.apply(row).equals(models.apply(0)))
                .forEach(row -> {
                    AtomicModel.Atom atom = atomAt.apply(row);
                    if (!AtomicModel.isWater(atom.residue()) && !AtomicModel.isHydrogen(atom.element())) {
                        atoms.add(atom);
                        Optional.ofNullable(ofEntities.get(entities.apply(row)))
                                .ifPresent(names ->
                                        sequences.putIfAbsent(atom.site().chain(), names));
                    }
                });
        IntFunction<String> modified = cells("pdbx_struct_mod_residue", "label_comp_id", "auth_comp_id");
        IntFunction<String> parent = cells("pdbx_struct_mod_residue", "parent_comp_id");
        Map<String, String> parents = new HashMap<>();
        rows("pdbx_struct_mod_residue").forEach(row -> parents.put(modified.apply(row), parent.apply(row)));
        return new AtomicModel(
                atoms,
                sequences,
                parents,
                origin(),
                origin() == Origin.EXPERIMENT ? Optional.empty() : box(),
                rows("atom_site").anyMatch(row -> !models.apply(row).equals(models.apply(0))));
    }

    private Optional<PeriodicBox> box() {
        return PeriodicBox.of(Stream.of("length_a", "length_b", "length_c", "angle_alpha", "angle_beta", "angle_gamma")
                .mapToDouble(name -> AtomicModel.number(cells("cell", name).apply(0)))
                .toArray());
    }

    /** A file that lists no sequence may count `label_seq_id` straight through its gaps, so the authors' numbers serve. */
    private IntFunction<AtomicModel.Atom> atomReader(IntPredicate hasListedSequence) {
        IntFunction<String> molecule = cells("atom_site", "label_asym_id");
        Map<String, Integer> stretches = new HashMap<>();
        IntFunction<String> group = cells("atom_site", "group_PDB");
        IntFunction<String> chain = cells("atom_site", "auth_asym_id", "label_asym_id");
        IntFunction<String> number = cells("atom_site", "auth_seq_id", "label_seq_id");
        IntFunction<String> insertion = cells("atom_site", "pdbx_PDB_ins_code");
        IntFunction<String> place = cells("atom_site", "label_seq_id");
        IntFunction<String> rank = cells("atom_site", "label_seq_id", "auth_seq_id");
        IntFunction<String> residue = cells("atom_site", "label_comp_id", "auth_comp_id");
        IntFunction<String> name = cells("atom_site", "label_atom_id", "auth_atom_id");
        IntFunction<String> element = cells("atom_site", "type_symbol");
        IntFunction<String> alternate = cells("atom_site", "label_alt_id");
        IntFunction<String> occupancy = cells("atom_site", "occupancy");
        IntFunction<String> bFactor = cells("atom_site", "B_iso_or_equiv");
        List<IntFunction<String>> axes = Stream.of("Cartn_x", "Cartn_y", "Cartn_z")
                .map(axis -> cells("atom_site", axis))
                .toList();
        boolean hasPlaces = rows("atom_site").anyMatch(row -> !place.apply(row).isEmpty());
        return row -> {
            Supplier<SourceLine> where = () -> new SourceLine(file.location() + ", atom " + (row + 1), 0);
            return new AtomicModel.Atom(
                    new AtomicModel.Site(
                            chain.apply(row),
                            "",
                            stretches.computeIfAbsent(molecule.apply(row), first -> stretches.size()),
                            number.apply(row) + insertion.apply(row),
                            (int) AtomicModel.number((hasListedSequence.test(row) ? rank : number).apply(row))),
                    residue.apply(row),
                    group.apply(row).equals("HETATM")
                            || (hasPlaces && place.apply(row).isEmpty()),
                    name.apply(row),
                    AtomicModel.element(element.apply(row), name.apply(row), residue.apply(row)),
                    alternate.apply(row),
                    AtomicModel.number(occupancy.apply(row)),
                    AtomicModel.number(bFactor.apply(row)),
                    AtomicModel.nanometres(axes.get(0).apply(row), where),
                    AtomicModel.nanometres(axes.get(1).apply(row), where),
                    AtomicModel.nanometres(axes.get(2).apply(row), where));
        };
    }

    /** Where a place has several residues, it takes the first. */
    private Map<String, List<String>> sequencesOfEntities() {
        IntFunction<String> entity = cells("entity_poly_seq", "entity_id");
        IntFunction<String> place = cells("entity_poly_seq", "num");
        IntFunction<String> name = cells("entity_poly_seq", "mon_id");
        Set<List<String>> seen = new HashSet<>();
        Map<String, List<String>> sequences = new HashMap<>();
        rows("entity_poly_seq")
                .filter(row -> seen.add(List.of(entity.apply(row), place.apply(row))))
                .forEach(row -> sequences
                        .computeIfAbsent(entity.apply(row), first -> new ArrayList<>())
                        .add(name.apply(row)));
        return sequences;
    }

    private Origin origin() {
        if (rows("exptl").mapToObj(cells("exptl", "method")).anyMatch(AtomicModel.EXPERIMENTS.asPredicate())) {
            return Origin.EXPERIMENT;
        }
        return Stream.concat(
                                rows("ma_qa_metric").mapToObj(cells("ma_qa_metric", "name")),
                                rows("software").mapToObj(cells("software", "name")))
                        .anyMatch(AtomicModel.PREDICTORS.asPredicate())
                ? Origin.PREDICTION
                : Origin.UNKNOWN;
    }
}
