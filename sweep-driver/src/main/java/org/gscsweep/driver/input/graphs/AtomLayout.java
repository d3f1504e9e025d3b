package org.gscsweep.driver.input.graphs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Numbers;

/** What the fields of a line of LAMMPS's Atoms section are, without the three image flags that may follow them. */
record AtomLayout(String style, List<String> fields) {
    private static final String MOLECULE = "molecule";
    private static final String CHARGE = "q";
    private static final int IMAGE_FLAGS = 3;
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final List<String> OF_EVERY_STYLE = List.of("id", "type", "x", "y", "z");

    private static final Map<String, String> STYLES = Map.ofEntries(
            Map.entry("full", "id molecule type q x y z"),
            Map.entry("molecular", "id molecule type x y z"),
            Map.entry("bond", "id molecule type x y z"),
            Map.entry("angle", "id molecule type x y z"),
            Map.entry("amoeba", "id molecule type q x y z"),
            Map.entry("bpm/sphere", "id molecule type diameter density x y z"),
            Map.entry("dielectric", "id molecule type q x y z mux muy muz area ed em epsilon curvature"),
            Map.entry("line", "id molecule type flag density x y z"),
            Map.entry("tri", "id molecule type flag density x y z"),
            Map.entry("atomic", "id type x y z"),
            Map.entry("oxdna", "id type x y z"),
            Map.entry("charge", "id type q x y z"),
            Map.entry("dipole", "id type q x y z mux muy muz"),
            Map.entry("sphere", "id type diameter density x y z"),
            Map.entry("ellipsoid", "id type flag density x y z"));

    /** The styles that a file with bonds most likely has, if it does not say. */
    static final List<AtomLayout> USUAL = List.of(plain("full"), plain("molecular"));

    /** LAMMPS writes only the word hybrid, so these are told apart by their fields. */
    static final List<AtomLayout> HYBRIDS = hybrids(List.of()).toList();

    private static AtomLayout plain(String style) {
        return new AtomLayout(style, List.of(STYLES.getOrDefault(style, "").split(" ", -1)));
    }

    /** Its parts add their own fields in turn, and each field only once. */
    private static AtomLayout hybrid(List<String> parts) {
        return new AtomLayout(
                "hybrid " + String.join(" ", parts),
                Stream.concat(OF_EVERY_STYLE.stream(), parts.stream().flatMap(part -> plain(part).fields.stream()))
                        .distinct()
                        .toList());
    }

    private static Stream<AtomLayout> hybrids(List<String> first) {
        Stream<AtomLayout> longer = Stream.of("bond", "charge", "sphere", "ellipsoid", "dipole")
                .filter(part -> !first.contains(part) && first.size() < 3)
                .flatMap(part ->
                        hybrids(Stream.concat(first.stream(), Stream.of(part)).toList()));
        return first.contains("bond") ? Stream.concat(Stream.of(hybrid(first)), longer) : longer;
    }

    /** From text that starts like the arguments of {@code atom_style}; empty if it does not fix the fields. */
    static Optional<AtomLayout> named(String text) {
        List<String> words = Pattern.compile("[\\s,:;]+")
                .splitAsStream(text.strip().toLowerCase(Locale.ROOT))
                .map(word -> word.replaceFirst("/(kk.*|omp|gpu|intel)$", ""))
                .dropWhile(word -> word.equals("atom_style"))
                .toList();
        if (words.size() > 1 && words.get(0).equals("hybrid")) {
            List<String> parts = words.subList(1, words.size());
            return STYLES.keySet().containsAll(parts) ? Optional.of(hybrid(parts)) : Optional.empty();
        }
        return words.stream()
                .limit(1)
                .filter(STYLES::containsKey)
                .map(AtomLayout::plain)
                .findFirst();
    }

    boolean hasRoomFor(int words) {
        return words == fields.size() || words == fields.size() + IMAGE_FLAGS;
    }

    String type(List<String> words) {
        return words.get(fields.indexOf("type"));
    }

    String charge(List<String> words) {
        return fields.contains(CHARGE) ? words.get(fields.indexOf(CHARGE)) : "0";
    }

    long molecule(List<String> words) {
        return fields.contains(MOLECULE) ? Long.parseLong(words.get(fields.indexOf(MOLECULE))) : 0;
    }

    /** Why a line cannot have this layout. */
    Optional<String> misfit(List<String> words, LammpsFile file) {
        if (!hasRoomFor(words.size())) {
            return Optional.of("this atom has " + words.size() + " fields");
        }
        for (int i = 0; i < words.size(); i++) {
            String field = i < fields.size() ? fields.get(i) : "image flag";
            String word = words.get(i);
            boolean fits = switch (field) {
                case "type" -> file.isType(word, "atom types");
                case "id", MOLECULE -> LammpsFile.isId(word);
                case "flag" -> word.equals("0") || word.equals("1");
                case "image flag" -> INTEGER.matcher(word).matches();
                case "density" ->
                    Numbers.parse(word).filter(value -> value.signum() > 0).isPresent();
                default -> Numbers.isNumber(word);
            };
            if (!fits) {
                return Optional.of(
                        field.equals("type")
                                ? file.notAType(word, "atom types")
                                : UserText.quote(word) + " cannot be this atom's " + field);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return "`" + style + "` (" + String.join(" ", fields) + ")";
    }
}
