package dev.lorax.transpiler.ir.type;

import dev.lorax.transpiler.ir.type.Type.JavaClass;
import java.util.List;

/** Which Java class holds the values of each Lorax type. */
public final class JavaView {
    public static final int MAX_TUPLE_CLASS = 8;
    public static final int MAX_FUNCTION_PARAMETERS = 8;

    public static final ClassName TEXT = ClassName.runtime("Text");
    public static final ClassName TREE = ClassName.runtime("Tree");
    public static final ClassName LIST = ClassName.util("List");
    public static final ClassName DICT = ClassName.util("NavigableMap");
    public static final ClassName DICT_BY_NODE = ClassName.util("Map");

    private static final List<ClassName> FUNCTIONS =
            List.of(function("Supplier"), function("Function"), function("BiFunction"));
    private static final List<ClassName> PROCEDURES =
            List.of(ClassName.lang("Runnable"), function("Consumer"), function("BiConsumer"));

    private JavaView() {}

    /** A type as Java sees it where it wants a reference: made of classes, arrays, variables and wildcards. */
    public static Type reference(Type type) {
        if (type instanceof Primitive primitive) {
            return primitive.box();
        } else if (type == Type.Simple.STRING) {
            return JavaClass.of(TEXT);
        } else if (type instanceof RecordType recordType) {
            return JavaClass.of(recordType.className());
        } else if (type instanceof EnumType enumType) {
            return JavaClass.of(enumType.className());
        } else if (type instanceof Type.Tree tree) {
            return tree.element() instanceof Primitive primitive
                    ? JavaClass.of(treeClass(primitive))
                    : generic(TREE, type.parts());
        } else if (type instanceof Type.ListOf) {
            return generic(LIST, type.parts());
        } else if (type instanceof Type.Dict dict) {
            return generic(dict.isByNode() ? DICT_BY_NODE : DICT, type.parts());
        } else if (type instanceof Type.Tuple) {
            return type.parts().size() > MAX_TUPLE_CLASS
                    ? JavaClass.of(ClassName.runtime("WideTuple"))
                    : generic(tupleClass(type.parts().size()), type.parts());
        } else if (type instanceof Type.Function function) {
            boolean isVoid = function.result() == Type.Simple.VOID;
            return generic(
                    functionClass(function.parameters().size(), isVoid), isVoid ? function.parameters() : type.parts());
        } else if (type instanceof Type.JavaArray array) {
            return new Type.JavaArray(value(array.component()));
        }
        return type.mapParts(JavaView::reference);
    }

    /** A type as Java sees it in a variable, where primitives stay as they are. */
    public static Type value(Type type) {
        return type instanceof Primitive ? type : reference(type);
    }

    public static ClassName treeClass(Primitive element) {
        return ClassName.runtime(element.title() + "Tree");
    }

    private static ClassName tupleClass(int fields) {
        return ClassName.runtime("Tuple" + fields);
    }

    private static ClassName functionClass(int parameters, boolean isVoid) {
        return parameters < FUNCTIONS.size()
                ? (isVoid ? PROCEDURES : FUNCTIONS).get(parameters)
                : ClassName.runtime("Functions").nested((isVoid ? "Consumer" : "Function") + parameters);
    }

    /** The method that calls a function value. */
    public static String callMethod(Type.Function function) {
        boolean isVoid = function.result() == Type.Simple.VOID;
        return function.parameters().isEmpty() ? (isVoid ? "run" : "get") : (isVoid ? "accept" : "apply");
    }

    private static JavaClass generic(ClassName name, List<Type> arguments) {
        return new JavaClass(name, arguments.stream().map(JavaView::reference).toList());
    }

    private static ClassName function(String name) {
        return new ClassName("java.util.function", name);
    }
}
