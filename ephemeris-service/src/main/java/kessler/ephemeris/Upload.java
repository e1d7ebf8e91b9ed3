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
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import kessler.kit.http.ApiError;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.input.InputFiles;
import kessler.orbits.text.Text;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** The files of one request, by the names that messages give them. They wait on disk, and so take no heap. */
final class Upload implements AutoCloseable {
    /** Each may be an archive that unpacks to the reader's limit, so this bounds the work of a request. */
    private static final int MAX_FILES = 32;

    private static final int MAX_TABLES = 8;

    private final List<Path> temporary = new ArrayList<>();
    private final List<Map.Entry<String, Path>> catalogues = new ArrayList<>();
    private final List<Map.Entry<String, Path>> objects = new ArrayList<>();

    /** The form, as the OpenAPI document shows it. */
    @Schema(name = "CatalogueUpload")
    record Form(
            @Schema(description = "One part for each file, in any format, packed or not", required = true)
            List<File> catalogue,

            @Schema(
                    description =
                            "One part for each table of masses, types, statuses and so on. A later one counts over an earlier")
            List<File> objects) {}

    void add(String name, InputStream file) throws IOException {
        catalogues.add(Map.entry(name, save(file)));
    }

    void add(MultipartFormDataInput form) throws IOException {
        for (Map.Entry<String, Collection<FormValue>> parts : form.getValues().entrySet()) {
            for (FormValue part : parts.getValue()) {
                add(parts.getKey(), part);
            }
        }
        if (catalogues.isEmpty()) {
            throw ApiError.unprocessable("the form has no part \"catalogue\". With curl: -F catalogue=@FILE");
        }
    }

    private void add(String field, FormValue part) throws IOException {
        String name = part.getFileName() == null || part.getFileName().isBlank() ? field : part.getFileName();
        if (field.equals("catalogue") && catalogues.size() < MAX_FILES) {
            catalogues.add(Map.entry(name, save(part)));
        } else if (field.equals("objects") && objects.size() < MAX_TABLES) {
            objects.add(Map.entry(name, save(part)));
        } else {
            throw ApiError.unprocessable("the part " + Text.quote(field) + " is unknown, or is one too many. Send 1 to "
                    + MAX_FILES + " parts named catalogue, and at most " + MAX_TABLES + " named objects");
        }
    }

    /** The tables are joined first, since the filter may ask what they say. */
    CatalogueReading read(ReadOptions options, UnaryOperator<CatalogueReading> filter) {
        CatalogueReading reading = CatalogueReader.readNamed(catalogues, options);
        for (Map.Entry<String, Path> table : objects) {
            reading = ObjectsTable.read(InputFiles.read(table.getValue(), ObjectsTable.MAX_BYTES), table.getKey())
                    .joinTo(reading);
        }
        return filter.apply(reading).finished();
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
