package org.gscsweep.driver.input.structures;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.BeadPositions;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.model.Fold;
import org.jspecify.annotations.Nullable;

/**
 * All that a sweep keeps of one structure: no coordinates, but the way to read them again.
 *
 * @param columns those of its template that the structure decides
 * @param beads null if it has no domains, and so is a sequence like any other
 * @param remarks by topic
 */
public record StructureReading(
        String letters,
        Map<Parameter, Object> columns,
        @Nullable BeadPositions beads,
        Map<String, String> remarks) {
    /**
     * What a spec asks of a file.
     *
     * @param domains empty to find them
     * @param insistsOnAuto whether the spec says {@code domains: auto} itself
     * @param labels the positions that have one, from 1
     */
    public record Wanted(
            Location file,
            Optional<String> chain,
            Optional<String> sequence,
            Optional<Domains> domains,
            boolean insistsOnAuto,
            Optional<Location> pae,
            List<Integer> labels) {}

    /** Throws {@link BadInputException}, naming the file and the fault. */
    public static StructureReading of(Wanted wanted) {
        return naming(wanted, () -> read(wanted));
    }

    /** One whose points fail with this message. */
    public static StructureReading failed(Location file, String fault) {
        return new StructureReading(
                "",
                Map.of(
                        Parameter.STRUCTURE_FILE,
                        file.given(),
                        Parameter.STRUCTURE_HASH,
                        BeadPositions.digestOfFault(fault)),
                BeadPositions.failing(fault),
                Map.of());
    }

    private static <T> T naming(Wanted wanted, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new BadInputException(wanted.file + ": " + e.getMessage(), e);
        }
    }

    private static AtomicModel atoms(Wanted wanted) {
        return AtomicModel.read(TextFile.read(wanted.file, Limits.DATA_FILE_BYTES));
    }

    private static StructureReading read(Wanted wanted) {
        Map<String, String> remarks = new LinkedHashMap<>();
        Map<Parameter, Object> columns = new EnumMap<>(Map.of(Parameter.STRUCTURE_FILE, wanted.file.given()));
        AtomicModel model = atoms(wanted);
        ProteinChain chain = new ProteinChain(model, wanted.chain, wanted.sequence, remarks::putIfAbsent);
        chain.renumbering(wanted.labels).ifPresent(text -> remarks.put("numbering", text));
        wanted.chain.ifPresent(name -> columns.put(Parameter.CHAIN, name));
        Domains domains = wanted.domains.isPresent()
                ? observed(wanted.domains.get(), chain, remarks)
                : found(wanted, model, chain, columns, remarks);
        columns.put(Parameter.DOMAINS, domains.toString());
        if (domains.isEmpty()) {
            return new StructureReading(chain.letters, columns, null, remarks);
        }
        int[] numbers = domains.numbers(chain.letters.length());
        double[][] beads = chain.beads(numbers);
        Fold fold = new Fold(beads, numbers);
        if (IntStream.range(0, fold.size()).allMatch(i -> fold.domain(i) == 0)) {
            remarks.put(
                    "one body",
                    "the whole chain is one rigid body, so nothing is sampled and the conditions change nothing");
        }
        String digest = BeadPositions.digest(beads);
        columns.put(Parameter.STRUCTURE_HASH, digest);
        return new StructureReading(
                chain.letters,
                columns,
                BeadPositions.readBy(() -> naming(wanted, () -> readAgain(wanted, domains, digest))),
                remarks);
    }

    private static double[][] readAgain(Wanted wanted, Domains domains, String digest) {
        ProteinChain chain = new ProteinChain(atoms(wanted), wanted.chain, wanted.sequence, (topic, remark) -> {});
        double[][] beads = chain.beads(domains.numbers(chain.letters.length()));
        if (!BeadPositions.digest(beads).equals(digest)) {
            throw new IllegalArgumentException("it has changed since the run began; run again");
        }
        return beads;
    }

    /** What the structure lacks of a domain is one of its loops. */
    private static Domains observed(Domains given, ProteinChain chain, Map<String, String> remarks) {
        int[] all;
        try {
            all = given.numbers(chain.letters.length());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    e.getMessage()
                            + chain.renumbering(List.of())
                                    .map(text -> "; " + text)
                                    .orElse(""),
                    e);
        }
        int[] numbers = Domains.NONE.numbers(all.length);
        Arrays.stream(chain.places).forEach(place -> numbers[place] = all[place]);
        Domains domains = Domains.of(numbers);
        if (domains.all().size() < given.all().size()) {
            throw new IllegalArgumentException("it has no atoms for one of the domains " + given
                    + chain.renumbering(List.of()).map(text -> "; " + text).orElse(""));
        }
        if (domains.residues() < given.residues()) {
            remarks.put("trimmed", "without the missing residues, its domains are " + domains);
        }
        return domains;
    }

    private static Domains found(
            Wanted wanted,
            AtomicModel model,
            ProteinChain chain,
            Map<Parameter, Object> columns,
            Map<String, String> remarks) {
        Optional<AlignedErrors> pae = wanted.pae.map(PaeFiles::named).or(() -> PaeFiles.beside(wanted.file));
        double[] plddt = Plddt.of(
                chain,
                model.origin(),
                pae.isPresent() && wanted.pae.isEmpty(),
                wanted.insistsOnAuto || pae.isPresent());
        pae.ifPresent(errors -> columns.put(Parameter.PAE_FILE, errors.file().given()));
        Domains domains = DomainFinder.find(
                chain, plddt, pae.map(errors -> byResidue(errors, model, chain)).orElse((one, other) -> 0));
        if (domains.isEmpty()) {
            remarks.put("no domains", "no part of it is confident enough for a domain, so it is solved as disordered");
        } else if (pae.isPresent()) {
            remarks.put(
                    "found",
                    "from pLDDT and the PAE in " + pae.get().file().fileName() + ", its domains are " + domains);
        } else {
            remarks.put(
                    "found without PAE",
                    "from pLDDT alone, its domains are " + domains
                            + ". With no PAE, domains that touch may have been merged; `pae_file` gives one");
        }
        return domains;
    }

    private static DomainFinder.AlignedError byResidue(AlignedErrors errors, AtomicModel model, ProteinChain chain) {
        int[] rows = PaeRows.of(chain, model, errors);
        return (one, other) -> errors.between(rows[one], rows[other]);
    }
}
