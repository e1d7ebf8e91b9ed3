package kessler.cli.fetch;

import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.ObjectType;
import kessler.risk.Outlook;
import kessler.risk.Population;
import kessler.risk.Ranking;
import kessler.risk.RiskReport;

/**
 * CelesTrak has no list of dead payloads, but searches names. So they are asked for by the first word of their names,
 * the riskiest first, in few requests.
 */
final class DeadPayloads {
    private static final int MOST_REQUESTS = 25;
    private static final int RISKIEST = 400;

    /** A search that would bring more working satellites than this gives way to the object's number. */
    private static final int MOST_WORKING = 300;

    private static final Pattern FIRST_WORD = Pattern.compile("[A-Z]{3,}");

    private DeadPayloads() {}

    static List<Download> downloads(URI celestrak, Population population) {
        List<RiskReport.ObjectRisk> ranked = new Ranking(population, Outlook.USUAL)
                .report(population.objects())
                .objects();
        Map<String, Download> byFile = new HashMap<>();
        Map<String, Double> risks = new TreeMap<>();
        ranked.stream()
                .filter(object -> !object.working()
                        && population.objects().get(object.id()).type() == ObjectType.PAYLOAD)
                .limit(RISKIEST)
                .forEach(payload -> {
                    Download download = downloadOf(celestrak, payload, ranked);
                    byFile.put(download.file(), download);
                    risks.merge(download.file(), Objects.requireNonNullElse(payload.fragmentYears(), 0.0), Double::sum);
                });
        return risks.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(MOST_REQUESTS)
                .map(entry -> Objects.requireNonNull(byFile.get(entry.getKey())))
                .toList();
    }

    private static Download downloadOf(URI celestrak, RiskReport.ObjectRisk payload, List<RiskReport.ObjectRisk> all) {
        Matcher word = FIRST_WORD.matcher(payload.name());
        if (word.lookingAt()) {
            String name = word.group();
            if (all.stream()
                            .filter(other -> other.working() && other.name().contains(name))
                            .count()
                    <= MOST_WORKING) {
                return Download.elements(celestrak, "NAME", name);
            }
        }
        return Download.elements(celestrak, "CATNR", String.valueOf(payload.id()));
    }
}
