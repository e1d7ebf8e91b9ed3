package kessler.ephemeris;

import jakarta.ws.rs.QueryParam;
import kessler.kit.http.ApiError;
import kessler.orbits.Epochs;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.text.Text;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** How the files of an upload are read. */
public record ReadQuery(
        @QueryParam("skipBad")
        @Parameter(
                description = "Sets damaged records aside and lists them, as --skip-bad does",
                schema = @Schema(type = SchemaType.BOOLEAN))
        @Nullable
        String skipBad,

        @QueryParam("epoch")
        @Parameter(description = "MJD2000 or an ISO date, for a table that has no epochs, as --epoch gives")
        @Nullable
        String epoch) {

    ReadOptions options() {
        ReadOptions options =
                epoch == null ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withEpoch(Epochs.parseTyped(epoch));
        if (skipBad == null || skipBad.equalsIgnoreCase("false")) {
            return options;
        } else if (skipBad.equalsIgnoreCase("true")) {
            return options.skippingBad();
        }
        throw ApiError.unprocessable("skipBad is " + Text.quote(skipBad) + ". Write true or false");
    }
}
