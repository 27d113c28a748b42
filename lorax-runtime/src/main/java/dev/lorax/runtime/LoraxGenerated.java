package dev.lorax.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a member of a generated class that stands for no line of Lorax. JaCoCo leaves out whatever bears an annotation
 * with {@code Generated} in its name.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface LoraxGenerated {}
