package org.gscsweep.kernel;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Topology;

/** The non-empty cells of one row of a file under {@code reference/}. */
public record ReferenceRow(Map<String, String> cells) {
    private static final Map<Integer, Monomer> LETTERS = Map.of(
            (int) 'H', new Monomer("H", 1, 0.5, 0),
            (int) 'P', new Monomer("P", 0, 0.5, 0),
            (int) 'B', new Monomer("B", 0.5, 0.8, 0),
            (int) 'K', new Monomer("K", 0.2, 0.5, 1),
            (int) 'E', new Monomer("E", 0.2, 0.5, -1));

    public static List<ReferenceRow> read(String file) {
        try (var reader = new BufferedReader(new InputStreamReader(
                ReferenceRow.class.getResourceAsStream("/reference/" + file), StandardCharsets.UTF_8))) {
            List<String[]> lines = reader.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .toList();
            return lines.stream().skip(1).map(line -> of(lines.get(0), line)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ReferenceRow of(String[] header, String[] line) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < header.length; i++) {
            if (!line[i].isEmpty()) {
                cells.put(header[i], line[i]);
            }
        }
        return new ReferenceRow(cells);
    }

    public static List<Monomer> sequence(String letters) {
        return letters.chars().mapToObj(LETTERS::get).toList();
    }

    public boolean has(String column) {
        return cells.containsKey(column);
    }

    public String text(String column) {
        return cells.get(column);
    }

    public double number(String column) {
        return Double.parseDouble(cells.get(column));
    }

    public double number(String column, double fallback) {
        return has(column) ? number(column) : fallback;
    }

    public int integer(String column) {
        return Integer.parseInt(cells.get(column));
    }

    /** A protein if it has no architecture. */
    public Macromolecule molecule() {
        return has("architecture") ? polymer() : protein();
    }

    public Protein protein() {
        ProteinModel model = ProteinModel.ALL.stream()
                .filter(each -> !has("model") || each.name().equals(text("model")))
                .findFirst()
                .orElseThrow();
        return Protein.of(text("sequence"), model)
                .temperature(number("temperature"))
                .ionicStrength(number("ionic_strength"))
                .ph(number("ph"))
                .build();
    }

    public Polymer polymer() {
        int n = has("sequence") ? text("sequence").length() : (int) number("n", 0);
        Topology topology = switch (text("architecture")) {
            case "ring" -> Topology.ring(n);
            case "open" -> Topology.chain(n);
            case "star" -> Topology.star(integer("f"), n / integer("f"));
            case "comb" -> Topology.comb(n, integer("spacing"), integer("side_length"));
            case "dendrimer" -> Topology.dendrimer(integer("f"), integer("generations"), integer("spacer"));
            default -> throw new IllegalArgumentException(text("architecture"));
        };
        Polymer.Builder builder = Polymer.on(topology)
                .attraction(number("u0", 0))
                .packingFactor(number("a", 0.9))
                .stiffness(number("stiffness", 0))
                .springConstant(number("kappa", 1))
                .monomer(Monomer.STANDARD.withCharge(number("charge", 0)))
                .bjerrumLength(number("bjerrum", 0))
                .debyeLength(number("debye", Double.POSITIVE_INFINITY));
        return (has("sequence") ? builder.sequence(sequence(text("sequence"))) : builder).build();
    }
}
