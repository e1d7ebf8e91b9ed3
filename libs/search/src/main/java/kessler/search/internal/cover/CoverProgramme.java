package kessler.search.internal.cover;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.search.internal.cover.Cover.Column;

/**
 * A {@link Cover} as an integer programme, solved by SCIP. Only this class touches OR-Tools, whose native library is
 * unpacked at the first solve.
 *
 * <p>There is a binary variable for each column and one for leaving each element, so the programme is never infeasible.
 * Costs are rounded to a cent of a MEUR: where only launches cost, SCIP then sees that the objective is a whole number
 * of launches, and rounds its bound up.
 */
public final class CoverProgramme {
    private static final long POLL_MS = 50;

    /** SCIP hears of an interrupt only between two linear programmes. It is waited for this long. */
    private static final int GRACE_POLLS = 30;

    /** On these programmes cuts and probing take most of the time, and hardly move the bound. */
    private static final String SETTINGS = """
            misc/catchctrlc = FALSE
            separating/maxroundsroot = 0
            separating/maxrounds = 0
            propagating/probing/maxprerounds = 0
            presolving/maxrestarts = 0
            """;

    /**
     * The best choice found.
     *
     * @param chosen indices of columns
     * @param boundMeur no choice costs less
     */
    public record Solution(List<Integer> chosen, double costMeur, double boundMeur, int variables, int constraints) {
        /** The share of the cost that might yet be saved. */
        public double gap() {
            return costMeur > boundMeur ? (costMeur - boundMeur) / costMeur : 0;
        }
    }

    private final Cover cover;
    private final MPSolver solver;
    private final List<MPVariable> choices = new ArrayList<>();
    private final List<MPVariable> leavings = new ArrayList<>();
    private boolean deleted;

    private CoverProgramme(Cover cover) {
        this.cover = cover;
        Library.FAULT.ifPresent(cause -> {
            throw new IllegalStateException(
                    "the SCIP solver does not load here. It needs Linux, macOS or Windows on a 64-bit processor, and a"
                            + " java.io.tmpdir from which programs may run. The strategy greedy-cover needs neither",
                    cause);
        });
        solver = new MPSolver("cover", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
    }

    /** Unpacked and loaded once, when first needed. */
    private static final class Library {
        static final Optional<Throwable> FAULT = load();

        private static Optional<Throwable> load() {
            try {
                Loader.loadNativeLibraries();
                MPSolver.infinity();
                return Optional.empty();
            } catch (LinkageError | RuntimeException cause) {
                return Optional.of(cause);
            }
        }
    }

    /** Whether the solver loads on this machine. */
    public static boolean isAvailable() {
        return Library.FAULT.isEmpty();
    }

    /**
     * Starts from the greedy cover, so that there is an answer however soon the search ends.
     *
     * @param nodes of the search tree, at most
     * @param seconds may be infinite, and the answer then depends on no clock
     */
    public static Solution solve(Cover cover, long nodes, double seconds, BooleanSupplier stop) {
        List<Integer> greedy = GreedyCover.of(cover);
        CoverProgramme programme = new CoverProgramme(cover);
        programme.build();
        programme.hint(greedy);
        programme.limit(nodes, seconds);
        Solution start = programme.solution(greedy, 0);
        FutureTask<Solution> search = new FutureTask<>(() -> programme.improve(start));
        Thread thread = new Thread(search, "scip");
        thread.setDaemon(true);
        thread.start();
        return programme.await(search, stop).orElse(start);
    }

    private void build() {
        double infinity = MPSolver.infinity();
        MPObjective objective = solver.objective();
        List<MPConstraint> elements = new ArrayList<>();
        for (double leavingMeur : cover.leavingMeur()) {
            MPVariable leaving = solver.makeBoolVar("");
            MPConstraint once = solver.makeConstraint(1, cover.disjoint() ? 1 : infinity);
            once.setCoefficient(leaving, 1);
            objective.setCoefficient(leaving, cents(leavingMeur));
            leavings.add(leaving);
            elements.add(once);
        }
        List<MPConstraint> slots = Stream.generate(() -> solver.makeConstraint(-infinity, 1))
                .limit(cover.slots())
                .toList();
        MPConstraint launches = solver.makeConstraint(-infinity, cover.mostLaunches());
        boolean limited = cover.budgetMeur() < Cover.NO_LIMIT_MEUR / 2;
        MPConstraint budget = solver.makeConstraint(-infinity, limited ? cover.budgetMeur() : infinity);
        for (Column column : cover.columns()) {
            MPVariable choice = solver.makeBoolVar("");
            column.elements().forEach(element -> elements.get(element).setCoefficient(choice, 1));
            slots.subList(column.firstSlot(), column.endSlot()).forEach(slot -> slot.setCoefficient(choice, 1));
            launches.setCoefficient(choice, column.launches());
            budget.setCoefficient(choice, column.outlayMeur());
            objective.setCoefficient(choice, cents(column.costMeur()));
            choices.add(choice);
        }
        objective.setMinimization();
    }

    private static double cents(double meur) {
        return Math.rint(100 * meur);
    }

    private void hint(List<Integer> chosen) {
        double[] values = new double[choices.size() + leavings.size()];
        Arrays.fill(values, choices.size(), values.length, 1);
        for (int index : chosen) {
            values[index] = 1;
            cover.columns().get(index).elements().forEach(element -> values[choices.size() + element] = 0);
        }
        solver.setHint(Stream.concat(choices.stream(), leavings.stream()).toArray(MPVariable[]::new), values);
    }

    private void limit(long nodes, double seconds) {
        if (Double.isFinite(seconds)) {
            solver.setTimeLimit(Math.max(1, Math.round(1000 * seconds)));
        }
        if (!solver.setSolverSpecificParametersAsString(SETTINGS + "limits/totalnodes = " + nodes + "\n")) {
            throw new IllegalStateException("SCIP refused its settings");
        }
    }

    private Solution improve(Solution start) {
        MPSolverParameters exact = new MPSolverParameters();
        try {
            exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = solver.solve(exact);
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                return start;
            }
            List<Integer> chosen = IntStream.range(0, choices.size())
                    .filter(index -> choices.get(index).solutionValue() > 0.5)
                    .boxed()
                    .toList();
            double gapMeur = (solver.objective().value() - solver.objective().bestBound()) / 100;
            double boundMeur = Math.max(0, cover.costMeur(chosen) - Math.max(0, gapMeur));
            return solution(cover.costMeur(chosen) <= start.costMeur() ? chosen : start.chosen(), boundMeur);
        } finally {
            exact.delete();
            delete();
        }
    }

    private Solution solution(List<Integer> chosen, double boundMeur) {
        double costMeur = cover.costMeur(chosen);
        return new Solution(
                chosen, costMeur, Math.min(costMeur, boundMeur), solver.numVariables(), solver.numConstraints());
    }

    private Optional<Solution> await(FutureTask<Solution> search, BooleanSupplier stop) {
        try {
            for (int polls = 0; polls < GRACE_POLLS; ) {
                try {
                    return Optional.of(search.get(POLL_MS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException stillRunning) {
                    if (stop.getAsBoolean()) {
                        interrupt();
                        polls++;
                    }
                }
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("the job's thread was interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("SCIP failed", e);
        }
    }

    private synchronized void interrupt() {
        if (!deleted) {
            solver.interruptSolve();
        }
    }

    private synchronized void delete() {
        deleted = true;
        solver.delete();
    }
}
