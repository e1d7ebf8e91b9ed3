package kessler.risk;

import java.util.List;
import java.util.Locale;
import kessler.orbits.SolarActivity;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/**
 * What figures of risk rest on.
 *
 * @param population the hash of its objects
 * @param epochMjd2000 where the horizon starts
 * @param assumptions in sentences, as are the warnings and the sources
 */
public record Basis(
        String population,
        int deadObjects,
        int workingObjects,
        double epochMjd2000,
        double horizonYears,
        String solarActivity,
        List<String> assumptions,
        List<String> warnings,
        List<String> sources) {
    static Basis of(Population population, Outlook outlook) {
        return new Basis(
                population.objects().hash(),
                population.dead().size(),
                population.working().size(),
                population.objects().epochMjd2000(),
                outlook.horizonYears(),
                Text.word(outlook.solarActivity()),
                List.of(
                        "Risk is in fragment-years: the fragments of over 10 cm that collisions within "
                                + Numbers.exact(outlook.horizonYears())
                                + " years are expected to make, times the years that each stays up, to a century at most.",
                        "It serves to compare objects and campaigns, and is no forecast: later launches, explosions,"
                                + " untracked pieces, the fragments' own collisions and orbits above 2,000 km are left out.",
                        "Working satellites dodge, so they are no partners. An object with no status counts as dead.",
                        "Nodes and phases are taken as random, and every orbit sinks in air that is averaged over a cycle of "
                                + Text.word(outlook.solarActivity()) + " solar activity."),
                population.shortfall().map(List::of).orElseGet(population::warnings),
                population.sources());
    }

    public Outlook outlook() {
        return new Outlook(horizonYears, SolarActivity.valueOf(solarActivity.toUpperCase(Locale.ROOT)));
    }
}
