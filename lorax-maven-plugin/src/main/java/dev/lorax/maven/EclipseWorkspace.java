package dev.lorax.maven;

import java.io.File;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/**
 * m2e runs a project's goals only when one of that project's own files changes, and its build context reaches no other
 * project. So this has Eclipse take a file of a project for changed when a project that it depends on has. Nothing is
 * written. It works by reflection, since a plugin cannot link to Eclipse.
 */
final class EclipseWorkspace {
    /** {@code IResourceChangeEvent.PRE_BUILD}, at which a listener may touch files. */
    private static final int PRE_BUILD = 8;

    private final ClassLoader eclipse =
            ThreadBuildContext.getContext().getClass().getClassLoader();

    /** For a project that has changed. This serves from the start of a session. */
    void touchDependentsOf(File folder) throws ReflectiveOperationException {
        for (Object dependent : (Object[]) call("IProject", "getReferencingProjects", projectAt(folder))) {
            touch(dependent);
        }
    }

    /** For a project that has Lorax files. This serves for dependencies in which no goal of this plugin runs. */
    void watchDependenciesOf(File folder) throws ReflectiveOperationException {
        Object project = projectAt(folder);
        Object key = eclipse.loadClass("org.eclipse.core.runtime.QualifiedName")
                .getConstructor(String.class, String.class)
                .newInstance("dev.lorax", "listener");
        if (call("IResource", "getSessionProperty", project, key) == null) {
            Class<?>[] types = {type("IResourceChangeListener")};
            Object listener = Proxy.newProxyInstance(eclipse, types, new Listener(project));
            call("IResource", "setSessionProperty", project, key, listener);
            call("IWorkspace", "addResourceChangeListener", workspace(), listener, PRE_BUILD);
        }
    }

    private final class Listener implements InvocationHandler {
        private final Object project;

        Listener(Object project) {
            this.project = project;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
                throws ReflectiveOperationException {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this, arguments);
            }
            if (Boolean.FALSE.equals(call("IResource", "isAccessible", project))) {
                return call("IWorkspace", "removeResourceChangeListener", workspace(), proxy);
            }
            Object delta = call("IResourceChangeEvent", "getDelta", arguments[0]);
            for (Object dependency : (Object[]) call("IProject", "getReferencedProjects", project)) {
                Object path = call("IResource", "getFullPath", dependency);
                if (delta != null && call("IResourceDelta", "findMember", delta, path) != null) {
                    touch(project);
                }
            }
            return null;
        }
    }

    private void touch(Object project) throws ReflectiveOperationException {
        Object file = type("IProject").getMethod("getFile", String.class).invoke(project, ".project");
        call("IResource", "touch", file, (Object) null);
    }

    private Object projectAt(File folder) throws ReflectiveOperationException {
        Object root = call("IWorkspace", "getRoot", workspace());
        for (Object project : (Object[]) call("IWorkspaceRoot", "getProjects", root)) {
            if (new File(String.valueOf(call("IResource", "getLocation", project))).equals(folder)) {
                return project;
            }
        }
        throw new ReflectiveOperationException("no project at " + folder);
    }

    private Object workspace() throws ReflectiveOperationException {
        return call("ResourcesPlugin", "getWorkspace", null);
    }

    /** Calls the one method of a name and a number of parameters. */
    private Object call(String type, String name, @Nullable Object target, @Nullable Object... arguments)
            throws ReflectiveOperationException {
        for (Method method : type(type).getMethods()) {
            if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                return method.invoke(target, arguments);
            }
        }
        throw new NoSuchMethodException(type + "." + name);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return eclipse.loadClass("org.eclipse.core.resources." + name);
    }
}
