package kessler.planner.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kessler.console.Report;
import kessler.exports.ExportFormat;
import kessler.exports.tables.Tables;
import kessler.kit.http.ApiError;
import kessler.messages.MissionText;
import kessler.messages.view.MissionView;
import kessler.messages.view.RiskView;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.text.Text;
import kessler.planner.store.Best;

/** The files of a campaign or a sweep. Each is written only when it is asked for. */
final class Downloads {
    private static final String ARCHIVE = "campaign.zip";
    private static final String TEXT = "text/plain; charset=UTF-8";
    private static final Set<ExportFormat> EPHEMERIDES =
            Set.of(ExportFormat.OEM, ExportFormat.OEM1, ExportFormat.CZML, ExportFormat.ARCS);

    private final Map<String, Download> files = new LinkedHashMap<>();

    /** @param sampledDays the days of flight that must be worked out to write it */
    record Download(String mediaType, double sampledDays, Supplier<byte[]> content) {
        Response attached(String name, byte[] written) {
            return Response.ok(written, mediaType)
                    .header("Content-Disposition", "attachment; filename=\"" + name + "\"")
                    .build();
        }
    }

    Downloads(
            Report.About about,
            Best best,
            String rulesText,
            Supplier<Catalogue> catalogue,
            UnaryOperator<String> populationCsv,
            ObjectMapper json) {
        add(
                "campaign.json",
                MediaType.APPLICATION_JSON,
                () -> json.valueToTree(best.campaign()).toPrettyString() + "\n");
        add("rules.yaml", TEXT, () -> rulesText);
        add("catalogue.csv", "text/csv; charset=UTF-8", () -> CatalogueWriter.withNames(catalogue.get()));
        RiskView risk = best.campaign().risk();
        if (risk != null) {
            add(
                    "population.csv",
                    "text/csv; charset=UTF-8",
                    () -> populationCsv.apply(risk.basis().population()));
        }
        if (risk != null && !risk.basis().sources().isEmpty()) {
            add(
                    SkyFiles.SOURCES_FILE,
                    TEXT,
                    () -> risk.basis().sources().stream()
                            .map(line -> line + "\n")
                            .collect(Collectors.joining()));
        }
        for (MissionText mission : best.missions()) {
            add(
                    mission.file(),
                    MissionFile.isTimeline(mission.text()) ? MediaType.APPLICATION_JSON : TEXT,
                    mission::text);
        }
        Map<String, Download> archived = new LinkedHashMap<>(files);
        files.put(ARCHIVE, new Download("application/zip", 0, () -> zip(archived)));
        add(
                Report.FILE_NAME,
                "text/html; charset=UTF-8",
                best.campaign().missions().stream().mapToDouble(Downloads::days).sum(),
                () -> Report.html(about, best.campaign(), catalogue.get(), best.missions(), List.of(), rulesText));
        Rules rules = RulesFile.parse(rulesText, "rules");
        add(Tables.of(best.campaign(), rules, Map.of()));
        for (int index = 0; index < best.missions().size(); index++) {
            MissionText mission = best.missions().get(index);
            double days = days(best.campaign().missions().get(index));
            for (ExportFormat format : ExportFormat.values()) {
                add(
                        format.fileName(mission.file()),
                        format.mediaType() + "; charset=UTF-8",
                        EPHEMERIDES.contains(format) ? days : 0,
                        () -> format.write(
                                mission.file(),
                                MissionFile.parse(mission.text(), mission.file()),
                                catalogue.get(),
                                rules));
            }
        }
    }

    /** Those of a sweep. */
    Downloads(Tables tables) {
        add(tables);
    }

    List<String> names() {
        return List.copyOf(files.keySet());
    }

    Download get(String name) {
        return Optional.ofNullable(files.get(name))
                .orElseThrow(() -> ApiError.notFound(
                        "there is no file " + Text.quote(name) + ". GET the same address, up to /files, for a list"));
    }

    private void add(Tables tables) {
        tables.files().forEach(file -> files.put(file.name(), new Download(file.mediaType(), 0, file.content())));
    }

    private void add(String name, String mediaType, Supplier<String> text) {
        add(name, mediaType, 0, text);
    }

    private void add(String name, String mediaType, double sampledDays, Supplier<String> text) {
        files.put(name, new Download(mediaType, sampledDays, () -> text.get().getBytes(UTF_8)));
    }

    private static double days(MissionView mission) {
        return mission.endMjd2000() - mission.startMjd2000();
    }

    private static byte[] zip(Map<String, Download> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, Download> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().content().get());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
