package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;

/**
 * A population by its numbers of launches, and the share of the work that each number deserves.
 *
 * <p>Fewer launches make a harder search, which starts worse and may end better. So each launch counts for more than it
 * costs, by a surcharge that is gone at the end. The number that then leads gets most of the work, and a close rival the
 * rest. A number whose launches alone cost as much as the best campaign cannot lead.
 */
final class Niches {
    private static final Heuristics.Evolution SETTINGS = HEURISTICS.evolution();

    /** Ranks a campaign that breaks a limit behind all that keep them. */
    private static final double UNLAWFUL_MEUR = 1e12;

    /**
     * The campaigns with one number of launches, by price.
     *
     * @param chargedMeur the least cost among them, with the surcharge
     */
    record Niche(int launches, List<Member> members, double chargedMeur) {}

    private final List<Niche> all = new ArrayList<>();
    private final Niche leader;
    private final Niche rival;

    Niches(SearchProblem problem, List<Member> members, double progress) {
        double launchMeur = Objective.launchMeur(problem);
        // A launch that is saved gains only its money, however much the objects are worth.
        double surchargeMeur =
                SETTINGS.surcharge() * Math.min(launchMeur, Objective.launchMoneyMeur(problem)) * (1 - progress);
        members.stream()
                .sorted(Member.BY_PRICE)
                .collect(Collectors.groupingBy(Member::launches, TreeMap::new, Collectors.toList()))
                .forEach((launches, ranked) ->
                        all.add(new Niche(launches, ranked, leastMeur(ranked) + launches * surchargeMeur)));
        all.sort(Comparator.comparingDouble(Niche::chargedMeur));
        double bestMeur = leastMeur(members);
        leader = all.stream()
                .filter(niche -> niche.launches() * problem.costs().emptyLaunchMeur() < bestMeur)
                .findFirst()
                .orElse(all.get(0));
        double doubtMeur = SETTINGS.doubt() * launchMeur * Math.max(0, 1 - progress / SETTINGS.doubtGoneAt());
        rival = all.stream()
                .filter(niche -> niche.launches() != leader.launches())
                .filter(niche -> niche.chargedMeur() < leader.chargedMeur() + doubtMeur)
                .findFirst()
                .orElse(leader);
    }

    private static double leastMeur(List<Member> members) {
        Member best = Collections.min(members, Member.BY_MERIT);
        return best.lawful() ? best.lossMeur() : UNLAWFUL_MEUR + Math.min(UNLAWFUL_MEUR, best.bestPrice());
    }

    Niche leader() {
        return leader;
    }

    /** The one whose turn it is, of a series. */
    Niche at(int turn) {
        return turn % SETTINGS.rivalOneIn() == 1 ? rival : leader;
    }

    List<Niche> all() {
        return all;
    }

    /** How many of so many turns are this one's. */
    int share(Niche niche, int turns) {
        return (int) IntStream.range(0, turns)
                .filter(turn -> at(turn).launches() == niche.launches())
                .count();
    }

    /** How many campaigns have this number of launches. */
    int count(int launches) {
        return all.stream()
                .filter(niche -> niche.launches() == launches)
                .mapToInt(niche -> niche.members().size())
                .sum();
    }
}
