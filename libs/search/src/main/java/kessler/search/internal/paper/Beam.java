package kessler.search.internal.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import kessler.search.internal.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * The single-mission beam search. Each level adds one stop to the partial missions, and keeps the {@code width} with
 * the least summed price. Of those with the same targets and the same last stop only the cheapest is kept.
 *
 * <p>Every partial mission's hops come sorted, so a level is a merge that ends as soon as the beam is full: it takes
 * time of the order of width · log width, whatever the number of targets.
 */
final class Beam {
    private final Setting setting;
    private final Hops hops;
    private final int width;
    private final double[] limitsMps;
    private long expanded;

    /** @param mostMeur what a mission may cost */
    Beam(Setting setting, Hops hops, int width, double mostMeur) {
        this.setting = setting;
        this.hops = hops;
        this.width = width;
        limitsMps = setting.limitsMps(mostMeur);
    }

    /** A partial mission, with the next of its hops that has yet to be tried. */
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

        Hops.Hop[] onward = {};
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

        Sortie sortie() {
            Deque<Integer> stops = new ArrayDeque<>();
            Deque<Integer> epochs = new ArrayDeque<>();
            for (Node node = this; node != null; node = node.parent) {
                stops.addFirst(node.target);
                epochs.addFirst(node.epoch);
            }
            return new Sortie(List.copyOf(stops), List.copyOf(epochs), mps);
        }
    }

    /** The partial missions expanded so far: a measure of work that no cache changes. */
    long expanded() {
        return expanded;
    }

    /** Up to so many missions from this start, each with its own set of targets, those that gain the most first. */
    List<Sortie> best(int start, int epoch, int count) {
        List<Node> best = new ArrayList<>();
        Node root = new Node(null, start, epoch);
        root.worthMeur = setting.worthMeur(start);
        root.signature = signature(start);
        List<Node> level = limitsMps[1] < 0 ? List.of() : List.of(root);
        for (int stops = 1; !level.isEmpty(); stops++) {
            for (Node node : level) {
                node.gainMeur = node.worthMeur - Vehicle.costMeur(setting.rules, stops, node.mps);
                keep(best, node, count);
            }
            level = stops + 1 < limitsMps.length ? nextLevel(level, limitsMps[stops + 1]) : List.of();
        }
        return best.stream().map(Node::sortie).filter(setting::isWorthLaunching).toList();
    }

    private List<Node> nextLevel(List<Node> level, double limitMps) {
        Setting.checkInterrupt();
        expanded += level.size();
        PriorityQueue<Node> queue = new PriorityQueue<>((one, other) -> Double.compare(one.nextPrice, other.nextPrice));
        for (Node node : level) {
            node.onward = hops.from(node.target, node.epoch);
            node.queueIn(queue);
        }
        List<Node> children = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        while (children.size() < width && !queue.isEmpty()) {
            Node parent = queue.remove();
            Hops.Hop hop = parent.onward[parent.next++];
            if (parent.mps + hop.mps() <= limitMps && !parent.visits(hop.target())) {
                Node child = child(parent, hop);
                if (seen.add(child.signature + child.target)) {
                    children.add(child);
                }
            }
            parent.queueIn(queue);
        }
        return children;
    }

    private Node child(Node parent, Hops.Hop hop) {
        Node child = new Node(parent, hop.target(), hop.epoch());
        child.mps = parent.mps + hop.mps();
        child.price = parent.price + hop.price();
        child.worthMeur = parent.worthMeur + setting.worthMeur(hop.target());
        child.signature = parent.signature ^ signature(hop.target());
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
