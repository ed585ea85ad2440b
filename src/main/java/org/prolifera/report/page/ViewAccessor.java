package org.prolifera.report.page;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import ognl.MethodFailedException;
import ognl.ObjectMethodAccessor;
import ognl.OgnlContext;

/** Calls a method without arguments for a template, as most are. The general way looks the method up and vets it at every call. */
final class ViewAccessor extends ObjectMethodAccessor {
    private final Map<List<Object>, Method> methods = new ConcurrentHashMap<>();

    @Override
    public Object callMethod(OgnlContext context, Object view, String name, Object[] arguments)
            throws MethodFailedException {
        if (arguments.length > 0) {
            return super.callMethod(context, view, name, arguments);
        }
        try {
            List<Object> key = List.of(view.getClass(), name);
            Method method = methods.get(key);
            if (method == null) {
                method = view.getClass().getMethod(name);
                method.setAccessible(true);
                methods.put(key, method);
            }
            return method.invoke(view);
        } catch (ReflectiveOperationException e) {
            throw new MethodFailedException(view, name, e);
        }
    }
}
