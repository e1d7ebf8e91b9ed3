package kessler.search.internal.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import kessler.search.internal.model.Termination;
import org.jspecify.annotations.Nullable;

/**
 * The single-mission beam search. Each level adds one stop to the partial missions, and keeps the {@code width} with
 * the least summed price. Of those with the same targets and the same last stop only the cheapest is kept.
 *
 * <p>Every partial mission's successors come sorted, so a level is a merge that ends as soon as the beam is full: it takes
 * time of the order of width · log width, whatever the number of targets.
 */
final class Beam {
    private final GridProblem onGrid;
    private final SuccessorLegs successors;
    private final int width;
    private final double[] limitsMps;
    private final double mostMeur;
    private long expanded;

    /** @param mostMeur what a mission may cost */
    Beam(GridProblem onGrid, SuccessorLegs successors, int width, double mostMeur) {
        this.onGrid = onGrid;
        this.successors = successors;
        this.width = width;
        this.mostMeur = mostMeur;
        limitsMps = onGrid.limitsMps(mostMeur);
    }

    /** A partial mission, with the next of its successors that has yet to be tried. */
    private static final class Node {
        final @Nullable Node parent;
        final int target;
        final int epoch;
        double mps;
        double price;
        double worthMeur;
        double gainMeur;

        /** Stands for the set of its targets. */
        long signature;

        SuccessorLegs.Successor[] onward = {};
        int next;
        double nextPrice;

        Node(@Nullable Node parent, int target, int epoch) {
            this.parent = parent;
            this.target = target;
            this.epoch = epoch;
        }

        boolean visits(int other) {
            for (Node node = this; node != null; node = node.parent) {
                if (node.target == other) {
                    return true;
                }
            }
            return false;
        }

        void queueIn(PriorityQueue<Node> queue) {
            if (next < onward.length) {
                nextPrice = price + onward[next].price();
                queue.add(this);
            }
        }

        GridMission mission(GridProblem onGrid) {
            Deque<Integer> stops = new ArrayDeque<>();
            Deque<Integer> epochs = new ArrayDeque<>();
            for (Node node = this; node != null; node = node.parent) {
                stops.addFirst(node.target);
                epochs.addFirst(node.epoch);
            }
            return onGrid.mission(List.copyOf(stops), List.copyOf(epochs), mps + onGrid.ends.endMps(target, epoch));
        }
    }

    /** The partial missions expanded so far: a measure of work that no cache changes. */
    long expanded() {
        return expanded;
    }

    /** Up to so many missions from this start, launched at this epoch, each with its own set of targets, those that gain the most first. */
    List<GridMission> best(int start, int epoch, int count) {
        List<Node> best = new ArrayList<>();
        int arrival = epoch;
        while (arrival - onGrid.ends.leadSteps(start, arrival) < epoch) {
            arrival++;
        }
        Node root = new Node(null, start, arrival);
        root.mps = onGrid.ends.launchMps(start, arrival);
        root.worthMeur = onGrid.worthMeur(start);
        root.signature = signature(start);
        List<Node> level = limitsMps[1] < root.mps || arrival > successors.lastEpoch() ? List.of() : List.of(root);
        for (int stops = 1; !level.isEmpty(); stops++) {
            for (Node node : level) {
                double mps = node.mps + onGrid.ends.endMps(node.target, node.epoch);
                if (mps <= limitsMps[stops]
                        && node.epoch + onGrid.ends.tailSteps(node.target, node.epoch) <= successors.lastEpoch()
                        && fits(node)) {
                    node.gainMeur = onGrid.problem.isPricedByCount()
                            ? node.worthMeur - onGrid.launcher.costMeur(stops, mps)
                            : onGrid.gainMeur(node.mission(onGrid));
                    keep(best, node, count);
                }
            }
            level = stops + 1 < limitsMps.length ? nextLevel(level, limitsMps[stops + 1]) : List.of();
        }
        return best.stream()
                .map(node -> node.mission(onGrid))
                .filter(onGrid::isWorthLaunching)
                .toList();
    }

    private List<Node> nextLevel(List<Node> level, double limitMps) {
        Termination.checkInterrupt();
        expanded += level.size();
        PriorityQueue<Node> queue = new PriorityQueue<>((one, other) -> Double.compare(one.nextPrice, other.nextPrice));
        for (Node node : level) {
            node.onward = successors.from(node.target, node.epoch);
            node.queueIn(queue);
        }
        List<Node> children = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        while (children.size() < width && !queue.isEmpty()) {
            Node parent = queue.remove();
            SuccessorLegs.Successor successor = parent.onward[parent.next++];
            if (parent.mps + successor.mps() <= limitMps && !parent.visits(successor.target())) {
                Node child = child(parent, successor);
                if (fits(child) && seen.add(child.signature + child.target)) {
                    children.add(child);
                }
            }
            parent.queueIn(queue);
        }
        return children;
    }

    /** Where stops differ, a limit on Δv is not enough. */
    private boolean fits(Node node) {
        if (onGrid.problem.isPricedByCount()) {
            return true;
        }
        GridMission mission = node.mission(onGrid);
        return onGrid.overloadMps(mission) == 0 && onGrid.outlayMeur(mission) <= mostMeur;
    }

    private Node child(Node parent, SuccessorLegs.Successor successor) {
        Node child = new Node(parent, successor.target(), successor.epoch());
        child.mps = parent.mps + successor.mps();
        child.price = parent.price + successor.price();
        child.worthMeur = parent.worthMeur + onGrid.worthMeur(successor.target());
        child.signature = parent.signature ^ signature(successor.target());
        return child;
    }

    /** Of two that gain the same, the one that came first stays first. */
    private static void keep(List<Node> best, Node node, int count) {
        int place = best.size();
        while (place > 0 && node.gainMeur > best.get(place - 1).gainMeur + 1e-7) {
            place--;
        }
        if (place == count || best.subList(0, place).stream().anyMatch(other -> other.signature == node.signature)) {
            return;
        }
        best.removeIf(other -> other.signature == node.signature);
        best.add(place, node);
        if (best.size() > count) {
            best.remove(count);
        }
    }

    private static long signature(int target) {
        return new SplittableRandom(target).nextLong();
    }
}
