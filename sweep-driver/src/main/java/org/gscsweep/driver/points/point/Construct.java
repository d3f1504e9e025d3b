package org.gscsweep.driver.points.point;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.kernel.model.Fold;
import org.jspecify.annotations.Nullable;

/** The chain that is solved: a region of a protein's sequence, with its mutations. */
public final class Construct {
    /** In place of the position of a residue that the parent lacks. */
    public static final int INSERTED = 0;

    private final String letters;
    private final int[] positions;

    /** Throws {@link IllegalArgumentException} where the mutations or the region do not fit. */
    public Construct(String parent, Optional<Domains.Piece> region, Mutations mutations) {
        Domains.Piece kept = region.orElse(new Domains.Piece(1, parent.length()));
        if (kept.last() > parent.length()) {
            throw new IllegalArgumentException("the region " + kept + " goes beyond the sequence's "
                    + NumberText.count(parent.length(), "residue"));
        }
        mutations
                .on(parent)
                .positions()
                .filter(position -> position < kept.first() || position > kept.last())
                .findFirst()
                .ifPresent(position -> {
                    throw new IllegalArgumentException("the mutation at " + position + " lies outside the region "
                            + kept + ", whose residues keep their numbers");
                });
        char[] changed = parent.toCharArray();
        mutations.substitutions().forEach(one -> changed[one.position() - 1] = one.to());
        StringBuilder text = new StringBuilder();
        IntStream.Builder numbers = IntStream.builder();
        for (int position = kept.first(); position <= kept.last(); position++) {
            boolean isRemoved = false;
            String added = "";
            for (Splice splice : mutations.splices()) {
                isRemoved |= splice.removes(position);
                added += splice.after(position, parent);
            }
            if (!isRemoved) {
                text.append(changed[position - 1]);
                numbers.add(position);
            }
            text.append(added);
            for (int k = 0; k < added.length(); k++) {
                numbers.add(INSERTED);
            }
        }
        letters = text.toString();
        positions = numbers.build().toArray();
    }

    /** Of a template or a stored row. */
    public static Construct of(Function<Parameter, @Nullable Object> columns) {
        return new Construct(
                String.valueOf(columns.apply(Parameter.SEQUENCE)),
                region(columns.apply(Parameter.REGION)),
                Mutations.parse(
                        String.valueOf(Objects.requireNonNullElse(columns.apply(Parameter.MUTATIONS), "none"))));
    }

    /** From a cell of the column. */
    public static Optional<Domains.Piece> region(@Nullable Object cell) {
        return Optional.ofNullable(cell).map(text -> Domains.Piece.parse(text.toString()));
    }

    public String letters() {
        return letters;
    }

    /** In the parent, from 1, of a residue from 0. An inserted one has that of the residue before it. */
    public int position(int index) {
        return positions[index] != INSERTED ? positions[index] : index == 0 ? 1 : position(index - 1);
    }

    public boolean isInserted(int index) {
        return positions[index] == INSERTED;
    }

    /** From 0; empty if the construct lacks it. */
    public OptionalInt indexOf(int position) {
        return IntStream.range(0, positions.length)
                .filter(index -> positions[index] == position)
                .findFirst();
    }

    /** What it has of the parent's, numbered along itself. */
    public Domains domains(Domains ofParent) {
        int[] numbers = ofParent.numbers(Limits.RESIDUES);
        return Domains.of(Arrays.stream(positions)
                .map(position -> position == INSERTED ? Fold.FLEXIBLE : numbers[position - 1])
                .toArray());
    }

    /** Throws {@link IllegalArgumentException} where a splice would break a domain, or leave no linker between two. */
    public void requireWholeDomains(Domains ofParent) {
        int[] numbers = ofParent.numbers(Limits.RESIDUES);
        for (int index = 1, last = -1; index <= positions.length; index++) {
            int position = positions[index - 1];
            if (position != INSERTED && last >= 0 && (position != positions[last] + 1 || index - 1 != last + 1)) {
                int before = numbers[positions[last] - 1];
                int after = numbers[position - 1];
                boolean cutsAPiece = (before >= 0 && numbers[positions[last]] == before)
                        || (after >= 0 && numbers[position - 2] == after);
                if (cutsAPiece || (before >= 0 && after >= 0 && index - 1 == last + 1)) {
                    throw new IllegalArgumentException(
                            "the change between residues " + positions[last] + " and " + position
                                    + " cuts into a rigid domain, or leaves no linker, so the shape is not known; give a structure of the variant");
                }
            }
            last = position == INSERTED ? last : index - 1;
        }
    }

    /** A flexible stretch that has a splice is built anew. Empty if no domain is left. */
    Optional<Fold> fold(double[][] beads, Domains ofParent) {
        Domains own = domains(ofParent);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        int[] numbers = own.numbers(positions.length);
        double[][] kept = Arrays.stream(positions)
                .mapToObj(position -> position == INSERTED ? new double[0] : beads[position - 1])
                .toArray(double[][]::new);
        for (int index = 1; index < positions.length; index++) {
            if (positions[index] != positions[index - 1] + 1) {
                for (int k = index; k < kept.length && numbers[k] < 0; k++) {
                    kept[k] = new double[0];
                }
                for (int k = index - 1; k >= 0 && numbers[k] < 0; k--) {
                    kept[k] = new double[0];
                }
            }
        }
        return Optional.of(new Fold(kept, numbers));
    }
}
