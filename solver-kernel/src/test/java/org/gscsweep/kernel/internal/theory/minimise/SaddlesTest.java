package org.gscsweep.kernel.internal.theory.minimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.freeenergy.Functional;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SaddlesTest {
    private static FreeEnergy dense(Polymer polymer) {
        return new FreeEnergy(
                new GscTheory(polymer), TrialState.dense(polymer.topology(), new EjmlAlgebra()), () -> {});
    }

    // A dimer on a weak spring has a bound and a loose state, and a barrier between them.
    @Test
    void aDescentThatStopsOnABarrierIsPushedOffIt() {
        FreeEnergy dimer = dense(Polymer.on(Topology.chain(2))
                .springConstant(0.01)
                .attraction(80)
                .build());
        double[] gradient = new double[1];
        DoubleUnaryOperator slope = distance -> {
            dimer.evaluateAt(new double[] {distance});
            dimer.gradient(gradient);
            return gradient[0];
        };
        double barrier = new BrentSolver(1e-14).solve(200, slope::applyAsDouble, 1.5, 50);
        double height = dimer.evaluateAt(new double[] {barrier});
        Minimiser minimiser = new Minimiser(dimer);
        assertThat(minimiser.resume(StoppingRule.DEFAULT).iterations()).isZero();

        assertThat(minimiser.leaveSaddle()).isEqualTo(Saddles.Verdict.LEFT_DOWNHILL);

        assertThat(minimiser.resume(StoppingRule.DEFAULT).converged()).isTrue();
        assertThat(dimer.terms().freeEnergy()).isLessThan(height - 0.1);
        assertThat(minimiser.leaveSaddle()).isEqualTo(Saddles.Verdict.MINIMUM);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 9, 20})
    void theLeastCurvatureIsThatOfTheExplicitHessian(double attraction) {
        FreeEnergy ring = dense(Polymer.on(Topology.ring(14))
                .springConstant(0.3)
                .attraction(attraction)
                .build());
        ring.setIdeal();
        ring.evaluate();
        int size = ring.state().dimension();
        double[][] hessian = new double[size][size];
        for (int k = 0; k < size; k++) {
            double[] unit = new double[size];
            unit[k] = 1;
            ring.hessianTimes(unit, hessian[k], Precision.DOUBLE);
        }
        var spectrum = DecompositionFactory_DDRM.eig(size, false, true);
        spectrum.decompose(new DMatrixRMaj(hessian));
        double least = IntStream.range(0, size)
                .mapToDouble(k -> spectrum.getEigenvalue(k).real)
                .min()
                .orElseThrow();

        assertThat(new Minimiser(ring).leastCurvatureAgainst(least + 1e-3)).isEqualTo(Saddles.Curvature.BELOW);
        assertThat(new Minimiser(ring).leastCurvatureAgainst(least - 1e-3)).isEqualTo(Saddles.Curvature.ABOVE);
        assertThat(least > 0 || !ring.isEvidentlyConvex()).isTrue();
        assertThat(least < 0).isEqualTo(attraction > 5);
    }

    /** The paper's theory, except that each pair's curvature gains this. */
    private static Theory withFalseCurvature(Polymer polymer, IntToDoubleFunction extra) {
        Theory theory = new GscTheory(polymer);
        return proxy(Theory.class, (self, method, arguments) -> {
            Object result = method.invoke(theory, arguments);
            return result instanceof Functional honest ? falsify(honest, extra) : result;
        });
    }

    private static Functional falsify(Functional honest, IntToDoubleFunction extra) {
        return proxy(Functional.class, (self, method, arguments) -> {
            double[] change = method.getName().equals("weightChange") ? (double[]) arguments[0] : new double[0];
            double[] before = change.clone();
            Object result = method.invoke(honest, arguments);
            Arrays.setAll(change, pair -> change[pair] + extra.applyAsDouble(pair) * before[pair]);
            return method.getName().equals("concavity") ? (Object) Double.POSITIVE_INFINITY : result;
        });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Saddles.Verdict verdictAtTheTrueMinimum(IntToDoubleFunction extraCurvature) {
        Polymer polymer = Polymer.on(Topology.chain(24)).attraction(1).build();
        FreeEnergy falsified = new FreeEnergy(
                withFalseCurvature(polymer, extraCurvature),
                TrialState.dense(polymer.topology(), new EjmlAlgebra()),
                () -> {});
        falsified.setMeanSquaredDistances(Solver.standard().solve(polymer)::meanSquaredDistance);
        falsified.evaluate();
        return new Minimiser(falsified).leaveSaddle();
    }

    @Test
    void negativeCurvatureWithNoWayDownIsNotStability() {
        assertThat(verdictAtTheTrueMinimum(pair -> 0)).isEqualTo(Saddles.Verdict.MINIMUM);
        assertThat(verdictAtTheTrueMinimum(pair -> -1)).isEqualTo(Saddles.Verdict.UNDECIDED);
    }

    @Test
    void norIsRunningOutOfIterations() {
        assertThat(verdictAtTheTrueMinimum(pair -> Math.pow(10, pair / 20.0))).isEqualTo(Saddles.Verdict.UNDECIDED);
    }
}
