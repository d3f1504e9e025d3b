package org.gscsweep.driver.points.point;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.kernel.model.Mixing;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;

/** The kind of each monomer of a heteropolymer, and how strongly each two kinds attract. */
public final class Composition implements Serializable {
    public record MonomerType(String name, double stickiness, double radius, double charge) implements Serializable {
        Monomer monomer() {
            return new Monomer(name, stickiness, radius, charge);
        }
    }

    /** The kinds that a polymer uses and their pair factors, which many sequences may share. */
    public static final class Palette implements Serializable {
        private final List<MonomerType> kinds;
        private final double[][] factors;
        private final String description;

        /** The kinds must be in an order that depends only on what they are. */
        public Palette(List<MonomerType> kinds, ToDoubleBiFunction<MonomerType, MonomerType> factor) {
            this.kinds = List.copyOf(kinds);
            factors = new double[kinds.size()][kinds.size()];
            StringJoiner words = new StringJoiner(" ");
            for (MonomerType kind : kinds) {
                words.add(kind.name + "(" + NumberText.exact(kind.stickiness) + "," + NumberText.exact(kind.radius)
                        + "," + NumberText.exact(kind.charge) + ")");
            }
            for (int i = 0; i < factors.length; i++) {
                for (int j = i; j < factors.length; j++) {
                    factors[i][j] = factor.applyAsDouble(kinds.get(i), kinds.get(j));
                    if (isSpecial(i, j)) {
                        words.add(kinds.get(i).name + "-" + kinds.get(j).name + "=" + NumberText.exact(factors[i][j]));
                    }
                }
            }
            description = words.toString();
        }

        private boolean isSpecial(int i, int j) {
            return factors[i][j] != Mixing.GEOMETRIC.mix(kinds.get(i).stickiness, kinds.get(j).stickiness);
        }
    }

    private final Palette palette;
    private final int[] kindOf;
    private final int[] ofPartner;

    public Composition(Palette palette, int[] kindOf) {
        this(palette, kindOf, new int[0]);
    }

    private Composition(Palette palette, int[] kindOf, int[] ofPartner) {
        this.palette = palette;
        this.kindOf = kindOf;
        this.ofPartner = ofPartner;
    }

    /** With the monomers from here on as a partner's, which so has the same palette. */
    public Composition splitAt(int monomers) {
        return new Composition(
                palette, Arrays.copyOf(kindOf, monomers), Arrays.copyOfRange(kindOf, monomers, kindOf.length));
    }

    Composition ofPartner() {
        return new Composition(palette, ofPartner);
    }

    /** Each kind as NAME(stickiness,radius,charge), then each pair factor that is not the geometric mean. Part of the id. */
    public String description() {
        return palette.description;
    }

    public boolean isUniform() {
        return palette.kinds.size() == 1;
    }

    public boolean isCharged() {
        return palette.kinds.stream().anyMatch(kind -> kind.charge != 0);
    }

    int size() {
        return kindOf.length;
    }

    /** Each kind once, and again in turn until there are at least so many monomers. */
    Composition eachKind(int fewest) {
        int kinds = palette.kinds.size();
        return new Composition(
                palette,
                IntStream.range(0, Math.max(fewest, kinds)).map(i -> i % kinds).toArray());
    }

    void applyTo(Polymer.Builder builder) {
        List<Monomer> monomers =
                palette.kinds.stream().map(MonomerType::monomer).toList();
        builder.sequence(Arrays.stream(kindOf).mapToObj(monomers::get).toList());
        for (int i = 0; i < monomers.size(); i++) {
            for (int j = i; j < monomers.size(); j++) {
                if (palette.isSpecial(i, j)) {
                    builder.pairFactor(monomers.get(i), monomers.get(j), palette.factors[i][j]);
                }
            }
        }
    }
}
