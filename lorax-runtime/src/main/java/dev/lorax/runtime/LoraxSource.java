package dev.lorax.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells where a generated class comes from. It stands on the class's nested interface {@code LoraxOrigin}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface LoraxSource {
    /**
     * Tells how to read the other elements.
     *
     * @return the version of their format
     */
    int version();

    /**
     * Places the source, where the package does not: {@code my-app} gives the package {@code my_app}.
     *
     * @return its folder under the source root, with forward slashes; empty if the package spells it
     */
    String folder() default "";

    /**
     * Names the source.
     *
     * @return the name of the source file, with the extension of its language
     */
    String file();

    /**
     * Names the files that the source includes. Their lines are numbered on from the source's own.
     *
     * @return for each, the number of its first line, a space, and its path from the source's folder
     */
    String[] includes() default {};

    /**
     * Tells {@link Launcher} where to start.
     *
     * @return the name of the program's own method; empty if to run the class is only to initialise it
     */
    String entry() default "main";

    /**
     * Maps Java lines to Lorax lines. A pair holds from its Java line up to the next pair's; Lorax line 0 means none.
     *
     * @return pieces that, joined with spaces, are ascending {@code javaLine:loraxLine} pairs
     */
    String[] lines();

    /**
     * Describes the file to the transpiler, when another file imports it from a jar.
     *
     * @return the public declarations, with their Lorax types
     */
    String[] declarations() default {};
}
