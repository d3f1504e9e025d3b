package org.gscsweep.driver.points.method;

import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Condensation;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.internal.cost.Cost;
import org.gscsweep.kernel.internal.cost.OutputCosts;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;

/** How many rows each optional table has for a point, and what it costs to find them. */
public final class OutputSizes {
    private OutputSizes() {}

    /** The rows of a converged point in any table, or 0 if it has none there. For {@code minima} it is the least number. */
    public static long rows(Table table, PointTemplate template, int frames) {
        if (table == Table.POINTS) {
            return 1;
        }
        if (!Methods.of(template).tables().contains(table)
                || Methods.sizeLimit(template).isExceeded()) {
            return 0;
        }
        long monomers = template.monomers();
        return switch (table) {
            case PROFILE -> monomers;
            case STRUCTURE -> monomers + template.partnerMonomers();
            case CONFORMATIONS -> (monomers + template.partnerMonomers()) * frames;
            case COMPLEX -> template.hasPartner() ? 1 : 0;
            case DISTANCES -> monomers * (monomers - 1) / 2;
            case CONTACTS -> monomers * template.partnerMonomers();
            case FORM_FACTOR -> OutputRows.WAVE_NUMBERS;
            case RDF -> Ensemble.RADIAL_BINS;
            case TRAJECTORY -> template.timeCount();
            case CONDENSATION -> mayCondense(template) ? 1 : 0;
            case MINIMA, HYDRODYNAMICS -> 1;
            case POINTS, RUNS -> throw new IllegalArgumentException(table.label());
        };
    }

    private static boolean mayCondense(PointTemplate template) {
        return template.model().isProtein()
                && template.domains().isEmpty()
                && template.partnerDomains().isEmpty()
                && template.monomers() >= Condensation.FEWEST_RESIDUES
                && Math.max(template.monomers(), template.partnerMonomers()) <= Prediction.MOST_RESIDUES;
    }

    /** The cost of finding a table's rows, beyond that of solving the point and of writing them. */
    public static Cost cost(Table table, Point point, int frames) {
        Method method = Methods.of(point.template());
        if (!method.tables().contains(table)) {
            return Cost.NONE;
        }
        if (point.template().hasPartner() && table.describesAPair()) {
            return table != Table.STRUCTURE && table != Table.CONDENSATION && method.samples(table, point)
                    ? new Cost(Methods.MONTE_CARLO.seconds(point) / 2, 0)
                    : ScreenedCosts.ofPair(
                            4 * point.template().monomers(),
                            4 * point.template().partnerMonomers());
        }
        if (table == Table.CONDENSATION) {
            return ofSolving(point);
        }
        PolymerOutline outline = point.template().outline();
        if (method.samples(table, point)) {
            double precision = MonteCarloMethod.precision(point);
            return switch (table) {
                case DISTANCES -> OutputCosts.pairMap(outline, precision);
                case CONFORMATIONS ->
                    OutputCosts.sampledFrames(outline, Methods.MONTE_CARLO.seconds(point), precision, frames);
                case HYDRODYNAMICS -> OutputCosts.hydrodynamics(outline, Methods.MONTE_CARLO.seconds(point), precision);
                default -> Cost.NONE;
            };
        }
        return ofTheory(table, outline, frames)
                .plus(
                        method.equals(Methods.AUTO) && table != Table.STRUCTURE && !LearntMethod.mayNeedTheTheory(point)
                                ? ofSolving(point)
                                : Cost.NONE);
    }

    private static Cost ofSolving(Point point) {
        Point theory = Methods.under(Methods.SCREENED, point);
        return new Cost(Methods.SCREENED.seconds(theory), Methods.SCREENED.bytes(theory));
    }

    private static Cost ofTheory(Table table, PolymerOutline outline, int frames) {
        return switch (table) {
            case DISTANCES -> OutputCosts.contacts(outline);
            case FORM_FACTOR -> OutputCosts.formFactors(outline, OutputRows.WAVE_NUMBERS);
            case CONFORMATIONS -> OutputCosts.draws(outline, frames);
            default -> Cost.NONE;
        };
    }
}
