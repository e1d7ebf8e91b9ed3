package kessler.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import kessler.kit.http.ApiError;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.text.Text;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The files of one request, by the names that messages give them. They wait on disk, and so take no heap. */
final class Upload implements AutoCloseable {
    /** Each may be an archive that unpacks to the reader's limit, so this bounds the work of a request. */
    private static final int MAX_FILES = 32;

    private static final int MAX_TABLES = 8;

    /** The parts that a form may have, and how many of each. */
    static final Map<String, Integer> CATALOGUE_PARTS = Map.of("catalogue", MAX_FILES, "objects", MAX_TABLES);

    static final Map<String, Integer> SKY_PARTS = Map.of(
            "catalogue",
            MAX_FILES,
            "objects",
            MAX_TABLES,
            "population",
            MAX_TABLES,
            "sky",
            2 * MAX_FILES,
            "source",
            MAX_TABLES);

    private final List<Path> temporary = new ArrayList<>();
    private final Map<String, List<Map.Entry<String, Path>>> parts = new HashMap<>();

    /** The form, as the OpenAPI document shows it. */
    @Schema(name = "CatalogueUpload")
    record Form(
            @Schema(description = "One part for each file, in any format, packed or not", required = true)
            List<File> catalogue,

            @Schema(
                    description =
                            "One part for each table of masses, types, statuses and so on. A later one counts over an earlier")
            List<File> objects) {}

    @Schema(name = "PopulationUpload")
    record SkyForm(
            @Schema(description = "Files of elements: the targets, and without a population the partners too")
            List<File> catalogue,

            @Schema(description = "Tables of masses, types, statuses and so on")
            List<File> objects,

            @Schema(description = "The partners: catalogues, or tables with perigee, apogee and inclination")
            List<File> population,

            @Schema(description = "The files of a folder of kessler fetch, which are told apart by their content")
            List<File> sky,

            @Schema(description = "Credits for the report, one on a line")
            List<String> source) {}

    void add(String name, InputStream file) throws IOException {
        parts("catalogue").add(Map.entry(name, save(file)));
    }

    void add(MultipartFormDataInput form, Map<String, Integer> allowed) throws IOException {
        for (Map.Entry<String, Collection<FormValue>> values : form.getValues().entrySet()) {
            String field = values.getKey();
            if (values.getValue().size() > allowed.getOrDefault(field, 0)) {
                throw ApiError.unprocessable(
                        "the part " + Text.quote(field) + " is unknown, or is one too many. Send at most "
                                + new TreeMap<>(allowed)
                                        .entrySet().stream()
                                                .map(most -> most.getValue() + " named " + most.getKey())
                                                .collect(Collectors.joining(", ")));
            }
            for (FormValue part : values.getValue()) {
                String name = part.getFileName() == null || part.getFileName().isBlank() ? field : part.getFileName();
                parts(field).add(Map.entry(name, save(part)));
            }
        }
    }

    SkyFiles files() {
        SkyFiles files = new SkyFiles()
                .addUnsorted(parts("sky"))
                .addCatalogues(parts("catalogue"))
                .addTables(parts("objects"))
                .addPopulation(parts("population"));
        parts("source").forEach(source -> files.addSources(source.getValue()));
        return files;
    }

    /** The tables are joined first, since the filter may ask what they say. */
    CatalogueReading read(ReadOptions options, UnaryOperator<CatalogueReading> filter) {
        if (parts("catalogue").isEmpty()) {
            throw ApiError.unprocessable("the form has no part \"catalogue\". With curl: -F catalogue=@FILE");
        }
        return filter.apply(files().joined(CatalogueReader.readNamed(parts("catalogue"), options)))
                .finished();
    }

    private List<Map.Entry<String, Path>> parts(String field) {
        return parts.computeIfAbsent(field, unused -> new ArrayList<>());
    }

    /** The server keeps a large part in a file, which it deletes after the request. */
    private Path save(FormValue part) throws IOException {
        if (!part.isFileItem()) {
            return save(new ByteArrayInputStream(part.getValue().getBytes(UTF_8)));
        }
        return part.getFileItem().isInMemory()
                ? save(part.getFileItem().getInputStream())
                : part.getFileItem().getFile();
    }

    private Path save(InputStream content) throws IOException {
        Path file = Files.createTempFile("catalogue", ".upload");
        temporary.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            content.transferTo(out);
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        for (Path file : temporary) {
            Files.deleteIfExists(file);
        }
    }
}
