/** Trees and the Lorax library, for generated code and for Java programmers alike. It needs the JDK alone. */
module dev.lorax.runtime {
    // Not transitive, so that no user needs JSpecify to compile against this module. That is why the public
    // classes that use @Nullable suppress the "exports" warning.
    requires static org.jspecify;

    exports dev.lorax.runtime;
    exports dev.lorax.runtime.groot;
    exports dev.lorax.runtime.leftwrite;
    exports dev.lorax.runtime.proposal;
    exports dev.lorax.runtime.treepp;
}
