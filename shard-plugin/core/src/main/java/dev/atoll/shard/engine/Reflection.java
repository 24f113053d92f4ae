package dev.atoll.shard.engine;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls into other plugins' classes. What their code throws comes out as it is, unless it is checked. */
public final class Reflection {
    @FunctionalInterface
    private interface Invocation {
        @Nullable
        Object run() throws ReflectiveOperationException;
    }

    private Reflection() {}

    /** As the engines find listeners: the class's own methods and the public ones that it inherits. By name. */
    public static List<Method> methods(Class<?> type, Class<? extends Annotation> mark) {
        List<Method> marked = Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getMethods()))
                .filter(method -> method.isAnnotationPresent(mark) && !method.isSynthetic())
                .distinct()
                .sorted(Comparator.comparing(Method::getName))
                .toList();
        marked.forEach(method -> method.setAccessible(true));
        return marked;
    }

    public static @Nullable Object call(Method method, Object target, Object... arguments) {
        return unwrapping(() -> method.invoke(target, arguments));
    }

    /** Calls the class's one constructor, with the first of the things on offer that fits each parameter. */
    public static Object make(Class<?> type, Object... offered) {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        Object[] arguments = Stream.of(constructor.getParameterTypes())
                .map(wanted -> Stream.of(offered)
                        .filter(wanted::isInstance)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                type.getName() + " cannot be given a " + wanted.getName())))
                .toArray();
        return Objects.requireNonNull(unwrapping(() -> constructor.newInstance(arguments)));
    }

    private static @Nullable Object unwrapping(Invocation invocation) {
        try {
            return invocation.run();
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
