package io.zo.core.internal.discovery;

import io.zo.api.Extension;
import io.zo.api.Objective;
import io.zo.api.Problem;
import io.zo.api.Stencil;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a plugin jar's loader the thread's context class loader during every call into that jar,
 * from whichever thread, since libraries look there for their services and resources. Proxies do
 * it: one for the extension, and one for each piece of code that the extension hands out.
 */
public final class ContextLoader {
  private static final ClassValue<Class<?>[]> INTERFACES =
      new ClassValue<>() {
        @Override
        protected Class<?>[] computeValue(Class<?> type) {
          return Stream.concat(supertypes(type), Stream.of(Wrapped.class))
              .filter(ContextLoader::isOpenToPlugins)
              .distinct()
              .toArray(Class<?>[]::new);
        }
      };

  private final ClassLoader loader;

  /** What every proxy implements. */
  public interface Wrapped {
    /** Returns the plugin's own object. By this name, that is also what gets serialized. */
    Object writeReplace();
  }

  ContextLoader(ClassLoader loader) {
    this.loader = loader;
  }

  /** Returns the class that its author wrote, which a proxy hides. */
  public static Class<?> classOf(Extension extension) {
    return (extension instanceof Wrapped wrapped ? wrapped.writeReplace() : extension).getClass();
  }

  /** Returns the application's loader, also for a plugin that uses zo in its turn. */
  public static ClassLoader ofApplication() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context instanceof JarLoader) {
      return context.getParent();
    }
    return context == null ? ContextLoader.class.getClassLoader() : context;
  }

  /** Makes an extension in this context, and keeps all calls to it there. */
  <E extends Extension> E create(Class<E> type, Supplier<E> constructor) {
    return type.cast(wrap(within(constructor)));
  }

  private <T> T within(Supplier<T> work) {
    ClassLoader outer = swap(loader);
    try {
      return work.get();
    } finally {
      swap(outer);
    }
  }

  private Object wrap(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(this::wrap);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(item -> item == null ? null : wrap(item)).toList();
    }
    if (value instanceof Problem problem) {
      return wrapFunctionsOf(problem);
    }
    return holdsPluginCode(value)
        ? Proxy.newProxyInstance(
            Wrapped.class.getClassLoader(), INTERFACES.get(value.getClass()), new Calls(value))
        : value;
  }

  private boolean holdsPluginCode(Object value) {
    Class<?> type = value.getClass();
    if (type.getClassLoader() == loader) {
      // Data, such as a library's map, has none of zo's interfaces besides Wrapped.
      return INTERFACES.get(type).length > 1;
    }
    // The API's own objects may hold a plugin's lambda; an external simulator never does.
    return (value instanceof Stencil
            || value instanceof Objective
            || value instanceof Objective.SamplePath)
        && !type.getName().startsWith("io.zo.core.");
  }

  private Problem wrapFunctionsOf(Problem problem) {
    Problem wrapped = problem.withObjective((Objective) wrap(problem.objective()));
    if (knows(() -> problem.trueOutputs(problem.start()).isPresent())) {
      return wrapped.withTrueOutputs(x -> within(() -> problem.trueOutputs(x)).orElseThrow());
    }
    return knows(() -> problem.trueValue(problem.start()).isPresent())
        ? wrapped.withTrueValue(x -> within(() -> problem.trueValue(x)).orElseThrow())
        : wrapped;
  }

  private static boolean knows(BooleanSupplier answers) {
    try {
      return answers.getAsBoolean();
    } catch (RuntimeException leftForWhoeverAsks) {
      return true;
    }
  }

  private static @Nullable ClassLoader swap(@Nullable ClassLoader next) {
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(next);
    return previous;
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
  }

  private static boolean isOpenToPlugins(Class<?> type) {
    return type.isInterface()
        && Modifier.isPublic(type.getModifiers())
        && !type.isSealed()
        && type.getName().startsWith("io.zo.")
        && !(type.getClassLoader() instanceof JarLoader);
  }

  private final class Calls implements InvocationHandler {
    private final Object target;

    Calls(Object target) {
      this.target = target;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
        throws Throwable {
      if (method.getDeclaringClass() == Wrapped.class) {
        return target;
      }
      if (given != null) {
        // A stencil that is compared with an earlier one expects to see its own class.
        Arrays.setAll(given, i -> given[i] instanceof Wrapped own ? own.writeReplace() : given[i]);
      }
      ClassLoader outer = swap(loader);
      try {
        Object result = method.invoke(target, given);
        if (result == null) {
          return null;
        }
        return result == target ? proxy : wrap(result);
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      } finally {
        swap(outer);
      }
    }
  }
}
