package org.gscsweep.driver.points.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.model.Fold;
import org.jspecify.annotations.Nullable;

/** The rigid parts of a protein, each in one or more pieces, in order along the chain. */
public record Domains(List<List<Piece>> all) {
    /** Positions count from 1, and both ends are included. */
    public record Piece(int first, int last) {
        private static final Pattern FORM = Pattern.compile("([0-9]{1,9})(?:\\s*(?:[-–—:]|\\.\\.)\\s*([0-9]{1,9}))?");

        /** Throws {@link IllegalArgumentException}, naming the fault. */
        public static Piece parse(String text) {
            Matcher ends = FORM.matcher(text.strip());
            if (!ends.matches()) {
                throw new IllegalArgumentException(
                        UserText.quote(text.strip()) + " is no range of positions, such as 6-82");
            }
            Piece piece = new Piece(
                    Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(ends.group(2) == null ? 1 : 2)));
            if (piece.first < 1 || piece.last < piece.first) {
                throw new IllegalArgumentException(
                        UserText.quote(text.strip()) + " must rise, and positions count from 1");
            }
            return piece;
        }

        public int length() {
            return last - first + 1;
        }

        @Override
        public String toString() {
            return first == last ? Integer.toString(first) : first + "-" + last;
        }
    }

    public static final Domains NONE = new Domains(List.of());

    private static final String NONE_TEXT = "none";
    private static final int SMALLEST = 3;

    /** As in 6-82,95-120+140-172. Throws {@link IllegalArgumentException}, naming the fault. */
    public static Domains parse(String text) {
        if (text.equalsIgnoreCase(NONE_TEXT)) {
            return NONE;
        }
        List<List<Piece>> given = Arrays.stream(text.split("[,;]|(?<=[0-9])\\s+(?=[0-9])", -1))
                .map(domain ->
                        Arrays.stream(domain.split("\\+", -1)).map(Piece::parse).toList())
                .toList();
        List<Piece> pieces = given.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Piece::first))
                .toList();
        for (int k = 1; k < pieces.size(); k++) {
            if (pieces.get(k).first <= pieces.get(k - 1).last) {
                throw new IllegalArgumentException(
                        "the ranges " + pieces.get(k - 1) + " and " + pieces.get(k) + " overlap");
            }
        }
        for (List<Piece> domain : given) {
            if (domain.stream().mapToLong(Piece::length).sum() < SMALLEST) {
                throw new IllegalArgumentException("a domain has at least " + SMALLEST
                        + " residues, and is written as in 6-82, but one is " + new Domains(List.of(domain)));
            }
        }
        return new Domains(given);
    }

    /** From a cell of the column. */
    public static Domains stored(@Nullable Object cell) {
        return cell == null ? NONE : parse(cell.toString());
    }

    /** From a number for each residue, which is negative outside the domains. Any too small to be one are dropped. */
    public static Domains of(int[] numbers) {
        Map<Integer, List<Piece>> pieces = new LinkedHashMap<>();
        for (int from = 0, to = 0; from < numbers.length; from = to) {
            while (to < numbers.length && numbers[to] == numbers[from]) {
                to++;
            }
            if (numbers[from] >= 0) {
                pieces.computeIfAbsent(numbers[from], first -> new ArrayList<>())
                        .add(new Piece(from + 1, to));
            }
        }
        return new Domains(pieces.values().stream()
                .filter(domain -> domain.stream().mapToInt(Piece::length).sum() >= SMALLEST)
                .toList());
    }

    /** Each residue's domain from 0, or {@link Fold#FLEXIBLE}. Throws if a domain goes beyond them. */
    public int[] numbers(int residues) {
        int[] numbers = new int[residues];
        Arrays.fill(numbers, Fold.FLEXIBLE);
        for (int domain = 0; domain < all.size(); domain++) {
            for (Piece piece : all.get(domain)) {
                if (piece.last > residues) {
                    throw new IllegalArgumentException("the domain " + piece + " goes beyond the chain's "
                            + NumberText.count(residues, "residue"));
                }
                Arrays.fill(numbers, piece.first - 1, piece.last, domain);
            }
        }
        return numbers;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public int residues() {
        return all.stream().flatMap(List::stream).mapToInt(Piece::length).sum();
    }

    /** As stored. */
    @Override
    public String toString() {
        return isEmpty()
                ? NONE_TEXT
                : all.stream()
                        .map(domain -> domain.stream().map(Piece::toString).collect(Collectors.joining("+")))
                        .collect(Collectors.joining(","));
    }
}
