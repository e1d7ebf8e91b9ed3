package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.text.Numbers.exact;
import static kessler.scoring.MissionSummary.finite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionLine;
import kessler.scoring.Line.Role;
import kessler.scoring.internal.flight.Cancellation;

/** Runs checks 1 to 20 on one file. The checks of position and velocity are in {@link TrajectoryChecks}. */
final class MissionChecks {
    private static final int MIN_LINES = 2;
    private static final int MAX_LINES = 856;

    /** A longer file fails check 3 and is read no further, which bounds the size of its report. */
    private static final int MAX_CHECKED_LINES = 2000;

    private static final double MASS_TOLERANCE_KG = 1e-8;

    private static final Diagnosis DIAGNOSIS = new Diagnosis("4", 1, Set.of("12", "16"), Set.of("13", "17", "18"));

    private final Catalogue catalogue;
    private final Rules rules;
    private final Findings findings;
    private final List<Line> lines;
    private final Mission mission;

    private MissionChecks(Catalogue catalogue, Rules rules, Findings findings, List<Line> lines) {
        this.catalogue = catalogue;
        this.rules = rules;
        this.findings = findings;
        this.lines = lines;
        this.mission = TwelveColumns.mission(lines.stream().map(Line::event).toList());
    }

    /** The report, with no file name yet. */
    static MissionReport run(Catalogue catalogue, Rules rules, byte[] content, Cancellation cancellation) {
        Findings findings = new Findings("");
        List<MissionLine> text = checkFormat(content, findings);
        if (!isCheckable(text, findings)) {
            return new MissionReport("", findings.inOrder(), null);
        }
        MissionSummary summary = new MissionChecks(catalogue, rules, findings, Line.of(text)).checkAll(cancellation);
        if (2 * text.stream().filter(MissionLine::isAbbreviated).count() > text.size()) {
            findings.replace(
                    findings.inOrder(),
                    "the numbers are cut to a few digits, as in 1.23E+06, which is how a spreadsheet saves what it"
                            + " shows. The checks need 15. Use the file as it was first written");
        }
        return new MissionReport("", findings.inOrder(), summary);
    }

    static double flightDays(Catalogue catalogue, Rules rules, byte[] content) {
        Findings findings = new Findings("");
        List<MissionLine> text = checkFormat(content, findings);
        if (!isCheckable(text, findings)) {
            return 0;
        }
        List<Line> lines = Line.of(text);
        return TrajectoryChecks.flightDays(lines, new MissionChecks(catalogue, rules, findings, lines).checkWindow());
    }

    private static boolean isCheckable(List<MissionLine> text, Findings findings) {
        return text.size() >= MIN_LINES && text.size() <= MAX_CHECKED_LINES && !findings.failed(2);
    }

    private static List<MissionLine> checkFormat(byte[] content, Findings findings) {
        String whole = new String(content, UTF_8);
        if (MissionFile.isTimeline(whole)) {
            findings.fail(
                    2,
                    0,
                    "the file is JSON, as a mission of the earth model is, and these rules are GTOC9's. Give the rules"
                            + " that it was planned with, which a plan saves as rules.yaml");
            return List.of();
        }
        if (content.length > MissionFile.MAX_BYTES) {
            findings.fail(
                    1,
                    0,
                    content.length,
                    (double) MissionFile.MAX_BYTES,
                    "the file is larger than the " + MissionFile.MAX_BYTES + " bytes that the rules allow");
            return List.of();
        }
        Optional<String> unreadable = MissionLine.faultOfFile(whole);
        if (unreadable.isPresent()) {
            findings.fail(2, 0, unreadable.get());
            return List.of();
        }
        List<MissionLine> text = MissionLine.of(whole);
        Findings.Measure length = findings.measure(3, 0, "the number of lines is", text.size(), "");
        length.atLeast(MIN_LINES);
        length.atMost(MAX_LINES);
        for (MissionLine line : text.subList(0, Math.min(text.size(), MAX_CHECKED_LINES))) {
            line.fault()
                    .ifPresent(fault ->
                            findings.fail(2, line.number(), line.valueCount(), (double) MissionLine.VALUES, fault));
        }
        if (text.size() > 1 && text.stream().allMatch(line -> line.fault().isPresent())) {
            String first = text.get(0).fault().orElseThrow();
            findings.replace(findings.inOrder(), first + ". No line of this file is a mission's");
        }
        return text;
    }

    private MissionSummary checkAll(Cancellation cancellation) {
        lines.forEach(this::checkLine);
        checkEnds();
        checkPairs();
        checkLoad();
        for (int index = 1; index < lines.size(); index++) {
            checkStep(lines.get(index - 1), lines.get(index));
        }
        checkLegs();
        double allowedDays = checkWindow();
        new TrajectoryChecks(allowedDays, findings, cancellation).run(lines, this::debrisOf);
        DIAGNOSIS.apply(
                findings, lines.stream().map(line -> line.event().state()).toList(), arrivals());
        return summary();
    }

    private int arrivals() {
        return (int) lines.stream().filter(line -> line.role() == Role.ARRIVAL).count();
    }

    /** Returns the time that a valid mission can span. */
    private double checkWindow() {
        double earliest = ScheduleChecks.earliestMjd2000(rules, mission);
        for (Line line : lines) {
            Findings.Measure epoch =
                    findings.measure(19, line.number(), "the epoch is", line.epochMjd2000(), "MJD2000");
            epoch.atLeast(earliest);
            epoch.atMost(rules.windowEndMjd2000());
        }
        return rules.windowEndMjd2000() - earliest;
    }

    private void checkLine(Line line) {
        int at = line.number();
        if (line.role() != Role.DEEP_SPACE && debrisOf(line).isEmpty()) {
            findings.fail(4, at, line.id(), null, "the id " + exact(line.id()) + " is neither -1 nor in the catalogue");
        }
        double beforeM = line.event().state().pericentreM();
        findings.measure(5, at, "the pericentre before the burn is", beforeM, "m")
                .atLeast(rules.minPericentreM());
        if (line.burnMps() != 0) {
            double afterM = line.afterBurn().pericentreM();
            findings.measure(5, at, "the pericentre after the burn is", afterM, "m")
                    .atLeast(rules.minPericentreM());
        }
    }

    private void checkEnds() {
        checkEnd("first", first(), lines.get(1));
        checkEnd("last", last(), lines.get(lines.size() - 2));
    }

    private void checkEnd(String which, Line end, Line neighbour) {
        findings.measure(8, end.number(), "the burn on the " + which + " line is", end.burnMps(), "m/s")
                .exactly(0);
        if (end.role() == Role.DEEP_SPACE || end.id() != neighbour.id()) {
            findings.fail(
                    9,
                    end.number(),
                    end.id(),
                    neighbour.id(),
                    "the " + which + " two lines have the ids " + exact(end.id()) + " and " + exact(neighbour.id())
                            + "; they must be a stay at one debris");
        }
    }

    private void checkPairs() {
        Map<Double, List<Line>> byId = new LinkedHashMap<>();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            if (line.role() != Role.DEEP_SPACE) {
                // Adding zero makes -0.0 and 0.0 one key.
                byId.computeIfAbsent(line.id() + 0.0, id -> new ArrayList<>()).add(line);
                int neighbours = (hasId(index - 1, line.id()) ? 1 : 0) + (hasId(index + 1, line.id()) ? 1 : 0);
                String subject = "the number of neighbouring lines with id " + exact(line.id()) + " is";
                findings.measure(10, line.number(), subject, neighbours, "").atLeast(1);
            }
        }
        byId.forEach((id, same) -> {
            int at = same.get(same.size() - 1).number();
            findings.measure(11, at, "the number of lines with id " + exact(id) + " is", same.size(), "")
                    .exactly(2);
        });
    }

    private boolean hasId(int index, double id) {
        return index >= 0 && index < lines.size() && lines.get(index).id() == id;
    }

    private void checkLoad() {
        double launchKg = first().event().massKg();
        double propellantKg = launchKg - rules.dryMassKg() - arrivals() * rules.kitMassKg();
        findings.measure(6, first().number(), "the launch mass is", launchKg, "kg")
                .atLeast(rules.dryMassKg() + rules.kitMassKg());
        findings.measure(6, first().number(), "the propellant at launch is", propellantKg, "kg")
                .atMost(rules.maxPropellantKg());
        findings.measure(6, last().number(), "the final mass is", last().event().massKg(), "kg")
                .atLeast(rules.dryMassKg());
    }

    private void checkStep(Line previous, Line line) {
        int at = line.number();
        double days = line.epochMjd2000() - previous.epochMjd2000();
        findings.measure(7, at, "the time since the line before is", days, "days")
                .above(0);
        double afterBurnKg = previous.event().massKg() * Math.exp(-previous.burnMps() / rules.exhaustSpeedMps());
        if (line.role() == Role.DEPARTURE) {
            findings.measure(14, at, "the stay at debris " + exact(line.id()) + " lasts", days, "days")
                    .atLeast(rules.minStayDays());
            checkMass(17, line, afterBurnKg - rules.kitMassKg(), "the arrival burn and the kit leave");
        } else {
            checkMass(13, line, afterBurnKg, "the last burn leaves");
        }
    }

    private void checkMass(int check, Line line, double expectedKg, String cause) {
        double errorKg = Math.abs(line.event().massKg() - expectedKg);
        String subject = cause + " " + exact(expectedKg) + " kg, from which the mass differs by";
        findings.measure(check, line.number(), subject, errorKg, "kg").atMost(MASS_TOLERANCE_KG);
    }

    private void checkLegs() {
        Line lastArrival = null;
        int manoeuvres = 0;
        for (Line line : lines) {
            if (line.role() == Role.DEEP_SPACE) {
                manoeuvres++;
            } else if (line.role() == Role.ARRIVAL) {
                String leg = "the leg to debris " + exact(line.id());
                if (lastArrival != null) {
                    double days = line.epochMjd2000() - lastArrival.epochMjd2000();
                    findings.measure(15, line.number(), "from arrival to arrival, " + leg + " takes", days, "days")
                            .atMost(rules.maxLegDays());
                }
                findings.measure(20, line.number(), "the number of DSMs on " + leg + " is", manoeuvres, "")
                        .atMost(rules.maxDsmPerLeg());
                lastArrival = line;
                manoeuvres = 0;
            }
        }
    }

    private MissionSummary summary() {
        Map<Integer, Integer> arrivalLines = new LinkedHashMap<>();
        lines.forEach(line -> debrisOf(line).ifPresent(debris -> arrivalLines.putIfAbsent(debris.id(), line.number())));
        double loadKg = mission.launchMassKg() - rules.dryMassKg();
        return new MissionSummary(
                Fingerprint.of(mission),
                null,
                mission.startMjd2000(),
                mission.endMjd2000(),
                List.copyOf(arrivalLines.keySet()),
                List.copyOf(arrivalLines.values()),
                null,
                mission.legDeltaVsMps().stream().map(MissionSummary::finite).toList(),
                finite(mission.deltaVMps()),
                mission.launchMassKg(),
                rules.baseCostMeur(),
                finite(rules.alphaMeurPerKg2() * loadKg * loadKg),
                finite(findings.worstMiss().positionM()),
                finite(findings.worstMiss().velocityMps()));
    }

    private Optional<Debris> debrisOf(Line line) {
        return line.id() == line.event().debrisId()
                ? catalogue.find(line.event().debrisId())
                : Optional.empty();
    }

    private Line first() {
        return lines.get(0);
    }

    private Line last() {
        return lines.get(lines.size() - 1);
    }
}
