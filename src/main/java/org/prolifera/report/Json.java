package org.prolifera.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import org.prolifera.text.Numbers;

/** What all JSON output shares. */
final class Json {
    private Json() {}

    /** Null for NaN and the infinities, which JSON lacks. */
    static JsonElement number(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(new BigDecimal(Numbers.exact(value))) : JsonNull.INSTANCE;
    }

    static String print(JsonElement json) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .serializeNulls()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
    }
}
