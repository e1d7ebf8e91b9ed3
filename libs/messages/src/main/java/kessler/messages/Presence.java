package kessler.messages;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import java.util.List;
import java.util.Map;

/** Tells Jackson that a member is required and never null, unless it is marked {@link MayBeAbsent}. */
final class Presence extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1;

    @Override
    public Boolean hasRequiredMarker(AnnotatedMember member) {
        return !member.hasAnnotation(MayBeAbsent.class);
    }

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
        Class<?> type = member.getRawType();
        Nulls whenAbsent = type.isPrimitive() || type == List.class || type == Map.class ? Nulls.AS_EMPTY : Nulls.SET;
        return JsonSetter.Value.construct(
                member.hasAnnotation(MayBeAbsent.class) ? whenAbsent : Nulls.FAIL, Nulls.FAIL);
    }
}
