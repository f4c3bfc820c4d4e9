package dev.glossator.render.theme;

import dev.glossator.base.diagnostic.Suggestions;
import dev.glossator.render.view.ExtensibleView;
import io.pebbletemplates.pebble.attributes.AttributeResolver;
import io.pebbletemplates.pebble.attributes.ResolvedAttribute;
import io.pebbletemplates.pebble.attributes.methodaccess.MethodAccessValidator;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.node.ArgumentsNode;
import io.pebbletemplates.pebble.node.ForNode;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a template may read: the components of the model's records, and a few harmless methods. */
final class ModelAccess implements AttributeResolver, MethodAccessValidator {
    private static final Set<String> HARMLESS =
            Set.of("startsWith", "endsWith", "contains", "size", "getKey", "getValue");

    private static final Object[] NO_ARGUMENTS = {};

    private static final ClassValue<Map<String, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return accessorsOf(type);
        }
    };

    /** Null leaves lists, maps and loops to Pebble, which asks {@link #isMethodAccessAllowed}. */
    @Override
    public @Nullable ResolvedAttribute resolve(
            @Nullable Object owner,
            Object attribute,
            Object @Nullable [] arguments,
            @Nullable ArgumentsNode argumentNodes,
            EvaluationContextImpl context,
            String template,
            int line) {
        if (owner != null && !(owner instanceof Record)) {
            return null;
        }
        if (owner instanceof ExtensibleView open && open.added().containsKey(String.valueOf(attribute))) {
            return new ResolvedAttribute(open.added().get(String.valueOf(attribute)));
        }
        try {
            return new ResolvedAttribute(
                    accessor(owner, String.valueOf(attribute)).invoke(owner, NO_ARGUMENTS));
        } catch (TemplateFault | ReflectiveOperationException e) {
            throw new PebbleException(e, e.getMessage(), line, template);
        }
    }

    @Override
    public boolean isMethodAccessAllowed(Object owner, Method method) {
        return method.getDeclaringClass() == ForNode.LoopVariables.class || HARMLESS.contains(method.getName());
    }

    private static Method accessor(@Nullable Object owner, String name) {
        if (owner == null) {
            throw new TemplateFault(
                    "what stands before \"." + name + "\" has no value here",
                    "check its spelling, or test it first with \"is not null\"");
        }
        Map<String, Method> known = ACCESSORS.get(owner.getClass());
        Method accessor = known.get(name);
        if (accessor == null) {
            List<String> names = Stream.concat(
                            known.keySet().stream(),
                            owner instanceof ExtensibleView open ? open.added().keySet().stream() : Stream.empty())
                    .toList();
            throw new TemplateFault(
                    "there is no attribute \"" + name + "\" here",
                    Suggestions.remedy(name, names, "use one of " + String.join(", ", names)));
        }
        return accessor;
    }

    private static Map<String, Method> accessorsOf(Class<?> type) {
        Map<String, Method> byName = new LinkedHashMap<>();
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true); // This spares a check of the caller on each of millions of calls.
            byName.put(component.getName(), accessor);
        }
        byName.remove("added");
        return byName;
    }
}
