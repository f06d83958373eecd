package dev.sheaf.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Programs may rely on this class: later releases keep its name and its public and protected
 * members, inherited ones too. A class without this mark is internal, even if it is public or is
 * the superclass of a marked one.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Supported {
  /**
   * Only the name is kept, to be given to Spark in a setting. The members are for Spark to call.
   */
  boolean nameOnly() default false;
}
