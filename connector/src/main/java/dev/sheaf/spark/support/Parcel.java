package dev.sheaf.spark.support;

import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.sql.connector.write.WriterCommitMessage;

/**
 * A value on its way between the driver and a task, in Java's serialized form. Spark may be set to
 * send data with Kryo, which can take apart neither records nor the JDK's unmodifiable lists.
 */
public final class Parcel implements WriterCommitMessage {
  private static final long serialVersionUID = 1L;

  private final byte[] bytes;

  public Parcel(Serializable content) {
    bytes = SerializationUtils.serialize(content);
  }

  public <T> T open(Class<T> type) {
    return type.cast(SerializationUtils.deserialize(bytes));
  }
}
