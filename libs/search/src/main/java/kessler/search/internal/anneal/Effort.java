package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import kessler.search.internal.model.Heuristics;

/**
 * How an evolution spends its work. More of it goes partly to more campaigns, partly to a longer repair of each child,
 * and mostly to more generations.
 *
 * @param iterations all that the workers can do in its time
 * @param objects how many objects its campaigns choose among, in effect
 */
record Effort(double iterations, int objects) {
    private static final int MOST_MEMBERS = 512;
    private static final int MOST_MEMBERS_PER_OBJECT = 4;
    private static final int MOST_COOLED = 6;
    static final int LEAST_CHILD_ITERATIONS = 100;

    /** With less, all the work is needed to cool a few campaigns once. */
    boolean allowsEvolution() {
        return iterations >= HEURISTICS.evolution().leastMoves() * objects;
    }

    int population() {
        Heuristics.Evolution evolution = HEURISTICS.evolution();
        int most = Math.min(MOST_MEMBERS, MOST_MEMBERS_PER_OBJECT * objects);
        return Generations.even((int)
                Math.min(most, 1 + evolution.members() * Math.pow(scale(), evolution.membersPower())));
    }

    /** Where there is no evolution. */
    int cooledPopulation() {
        return Generations.even((int) Math.min(
                MOST_COOLED, iterations / objects / HEURISTICS.cooling().movesEach()));
    }

    /** Of one task of children. */
    long litterIterations() {
        Heuristics.Evolution evolution = HEURISTICS.evolution();
        return (long) Math.max(
                LEAST_CHILD_ITERATIONS, evolution.litterMoves() * objects * Math.pow(scale(), evolution.litterPower()));
    }

    /** The iterations in which an evolution of so many objects usually finds the best that there is. */
    static double ampleIterations(int objects) {
        return HEURISTICS.evolution().ampleMoves() * Math.pow(objects, 4);
    }

    private double scale() {
        return Math.max(0, iterations) / objects / HEURISTICS.evolution().usualMoves();
    }
}
