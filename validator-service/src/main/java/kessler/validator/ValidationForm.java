package kessler.validator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueReader;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ValidationRequest} from a multipart form, in which any part may be a file. */
final class ValidationForm {
    private static final String CATALOGUE_FILE = "catalogueFile";
    private static final List<String> PARTS = List.of("catalogue", CATALOGUE_FILE, "rules", "baseCostMeur", "missions");

    private ValidationForm() {}

    static ValidationRequest read(MultipartFormDataInput form) {
        Map<String, Collection<FormValue>> parts = form.getValues();
        for (String name : parts.keySet()) {
            if (!PARTS.contains(name)) {
                throw ApiError.unprocessable(
                        "\"" + name + "\" is not a known part. The parts are: " + String.join(", ", PARTS));
            }
        }
        List<@Nullable MissionText> missions = new ArrayList<>();
        for (FormValue part : parts.getOrDefault("missions", List.of())) {
            missions.add(new MissionText(part.getFileName(), text(part)));
        }
        String catalogue = single(parts, "catalogue");
        if (catalogue != null && catalogue.strip().contains("\n")) {
            throw ApiError.unprocessable(
                    "catalogue must be a hash. POST the file to /catalogues, which gives it, or send it as "
                            + CATALOGUE_FILE);
        }
        return new ValidationRequest(
                catalogue, single(parts, "rules"), baseCost(single(parts, "baseCostMeur")), missions);
    }

    static boolean hasCatalogue(MultipartFormDataInput form) {
        return form.getValues().containsKey(CATALOGUE_FILE);
    }

    /** The catalogue that comes with the missions, as in a plan's folder, in place of a stored one. */
    static Optional<Catalogue> catalogue(MultipartFormDataInput form) {
        Collection<FormValue> files = form.getValues().getOrDefault(CATALOGUE_FILE, List.of());
        if (files.size() + form.getValues().getOrDefault("catalogue", List.of()).size() > 1) {
            throw ApiError.unprocessable("more than one catalogue is given. Give one");
        }
        return files.stream()
                .findFirst()
                .map(part -> CatalogueReader.read(
                                Inputs.content(part),
                                part.getFileName() == null
                                        ? CATALOGUE_FILE
                                        : Inputs.name(CATALOGUE_FILE, part.getFileName()))
                        .catalogue());
    }

    private static @Nullable String single(Map<String, Collection<FormValue>> parts, String name) {
        Collection<FormValue> values = parts.getOrDefault(name, List.of());
        if (values.size() > 1) {
            throw ApiError.unprocessable(name + " is given twice. Give it once");
        }
        return values.stream().findFirst().map(ValidationForm::text).orElse(null);
    }

    private static @Nullable Double baseCost(@Nullable String text) {
        try {
            return text == null ? null : new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw ApiError.unprocessable("baseCostMeur is not a number. Write one such as 47.5");
        }
    }

    private static String text(FormValue part) {
        return new String(Inputs.content(part), UTF_8);
    }
}
