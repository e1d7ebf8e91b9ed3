package kessler.kit.http;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Carries out {@link StrictQuery}. Without it, a misspelt filter would be dropped in silence. */
class QueryCheck {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");

    @ServerRequestFilter
    @StrictQuery
    void check(ResourceInfo route, UriInfo address) {
        address.getQueryParameters().forEach((name, values) -> check(name, values, declaredBy(route)));
    }

    private static void check(String name, List<String> values, Map<String, Class<?>> declared) {
        if (!declared.containsKey(name)) {
            throw ApiError.unprocessable("\"" + name + "\" is not a parameter of this address, which takes "
                    + (declared.isEmpty() ? "none" : String.join(", ", declared.keySet())));
        }
        if (values.size() > 1) {
            throw ApiError.unprocessable(name + " is given twice. Give it once; a list has commas between its items");
        }
        for (String value : values) {
            if (declared.get(name) == Double.class
                    && !value.isEmpty()
                    && !NUMBER.matcher(value).matches()) {
                throw ApiError.unprocessable(name + " is \"" + value + "\". Write a plain number, such as 812.5");
            }
        }
    }

    private static Map<String, Class<?>> declaredBy(ResourceInfo route) {
        Map<String, Class<?>> declared = new TreeMap<>();
        for (Parameter parameter : route.getResourceMethod().getParameters()) {
            note(parameter, parameter.getType(), declared);
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                for (Field field : parameter.getType().getDeclaredFields()) {
                    note(field, field.getType(), declared);
                }
            }
        }
        return declared;
    }

    private static void note(AnnotatedElement element, Class<?> type, Map<String, Class<?>> declared) {
        QueryParam query = element.getAnnotation(QueryParam.class);
        if (query != null) {
            declared.put(query.value(), type);
        }
    }
}
