package kessler.planner.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.kit.http.ApiError;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import kessler.planner.gateway.Gateway;
import kessler.risk.Basis;
import kessler.risk.Population;
import kessler.risk.RiskTable;
import kessler.scenario.Candidates;

/** The catalogue that a plan is about: the one that it names, or in a population the candidates with their risks. */
@Singleton
class PlanCandidates {
    private final RequestValues values;
    private final Gateway gateway;

    PlanCandidates(RequestValues values, Gateway gateway) {
        this.values = values;
        this.gateway = gateway;
    }

    Rules rules(NewPlan asked) {
        String text = asked.rulesOrUsual();
        return text == null ? Rules.usualFor(values.catalogue(asked.catalogue())) : RulesFile.parse(text, "rules");
    }

    Catalogue of(NewPlan asked, List<MissionText> startFrom, HttpServerRequest original) {
        String population = asked.population();
        if (population == null) {
            Catalogue named = values.catalogue(asked.catalogue());
            Optional<String> implied = impliedPopulation(named, rules(asked));
            if (implied.isEmpty()) {
                return named;
            }
            population = implied.get();
        } else if (!population.matches("[0-9a-f]{32}")) {
            throw ApiError.unprocessable("population is " + Text.quote(population)
                    + ", which is not a hash. POST the files to /populations, and use the hash in the answer");
        }
        Map<String, Object> choice = new HashMap<>();
        choice.put("rules", asked.rulesOrUsual());
        choice.put("catalogue", asked.catalogue());
        choice.put(
                "keep",
                startFrom.stream()
                        .flatMap(file -> MissionFile.parse(file.text(), file.file()).itinerary().debrisIds().stream())
                        .toList());
        try {
            return values.catalogue(gateway.candidates(population, choice, original));
        } catch (ApiError refusal) {
            // It is not this route that is missing, but something that the body names.
            throw refusal.status() == 404 ? ApiError.unprocessable(String.valueOf(refusal.getMessage())) : refusal;
        }
    }

    /** A whole download is its own population, and risks that were worked out for other rules are worked out again. */
    private static Optional<String> impliedPopulation(Catalogue catalogue, Rules rules) {
        if (!rules.isEarth()) {
            return Optional.empty();
        }
        Optional<Basis> basis =
                catalogue.risk().map(text -> RiskTable.skyOf(text).basis());
        return basis.isPresent()
                ? basis.filter(rated -> !rated.outlook().equals(Candidates.outlook(rules)))
                        .map(Basis::population)
                : Optional.of(catalogue.hash())
                        .filter(hash ->
                                new Population(catalogue, List.of()).shortfall().isEmpty());
    }
}
