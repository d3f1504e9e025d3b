package org.gscsweep.driver.points.method;

import java.util.Optional;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.jspecify.annotations.Nullable;

/** What the methods share whose result is a Gaussian state, held in the representation that its symmetry allows. */
abstract class GaussianMethod implements Method {
    @Override
    public final Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return backend != null || template.representation() == Representation.RING
                ? Optional.empty()
                : Backend.OPENBLAS.problem().map(problem -> "using the slower EJML back end: " + problem);
    }

    @Override
    public Optional<String> refusal(PointTemplate template) {
        String cause = template.value(Parameter.PARTNER) != null
                ? "is a theory of one chain, and takes no `partner`"
                : template.domains().isEmpty()
                        ? ""
                        : "cannot solve folded domains, since its Gaussian chain cannot hold a shape";
        return cause.isEmpty()
                ? Optional.empty()
                : Optional.of("`method: " + name() + "` " + cause + "; use auto or mc");
    }

    @Override
    public final SizeLimit sizeLimit(PointTemplate template) {
        PolymerOutline outline = template.outline();
        return switch (outline.representation()) {
            case RING -> new SizeLimit("a ring", outline.monomers(), Limits.MONOMERS);
            case STAR -> new SizeLimit("an arm", outline.blockRows(), mostInAnArm(template));
            case REFLECTION -> new SizeLimit("an open chain", outline.monomers(), 2 * mostInAnArm(template));
            case DENSE -> new SizeLimit("a polymer with no symmetry", outline.monomers(), Limits.BLOCK);
        };
    }

    @Override
    public final Solution solve(Point point, Request request) {
        return solve(
                point, request.appliedTo(solver().withSearch(point.template().search())));
    }

    /** Of a uniform star, or half of a uniform chain. */
    int mostInAnArm(PointTemplate template) {
        return Limits.BLOCK;
    }

    /** The solver has the point's search, and the run's back end and check for cancelling. */
    abstract Solution solve(Point point, Solver solver);

    /** Of its free energy, with the standard settings. */
    abstract Solver solver();
}
