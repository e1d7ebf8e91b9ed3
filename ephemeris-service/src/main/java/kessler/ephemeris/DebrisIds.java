package kessler.ephemeris;

import java.util.LinkedHashSet;
import java.util.Set;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** A list of ids in a query. */
final class DebrisIds {
    static final String FORM = "Ids, with commas between them";

    private DebrisIds() {}

    static Set<Integer> parse(String parameter, @Nullable String list) {
        Set<Integer> ids = new LinkedHashSet<>();
        for (String item : Inputs.items(list)) {
            ids.add(ObjectIds.parse(item, false)
                    .orElseThrow(() -> ApiError.unprocessable(parameter + " holds " + Text.quote(item)
                            + ". Write whole numbers, or Alpha-5 numbers such as A0001, with commas between them")));
        }
        return ids;
    }
}
