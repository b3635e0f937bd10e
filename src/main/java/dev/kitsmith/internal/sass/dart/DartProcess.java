package dev.kitsmith.internal.sass.dart;

import dev.kitsmith.internal.sass.engine.ResourceLimits;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** One running compiler, and the packets to and from it. It has one job at a time. */
final class DartProcess {
  private static final int COMPILATION_ID = 1;

  private final Process process;
  private final ResourceLimits limits;

  DartProcess(List<String> program, ResourceLimits limits) throws IOException {
    this.limits = limits;
    List<String> command = new ArrayList<>(program);
    command.add(1, "--old_gen_heap_size=" + limits.memory());
    command.add("--embedded");
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** Sends {@code message} as that field of an {@code InboundMessage}. */
  void send(int field, Encoder message) throws IOException {
    byte[] body = new Encoder().varint(COMPILATION_ID).message(field, message).bytes();
    process.getOutputStream().write(new Encoder().sized(body).bytes());
    process.getOutputStream().flush();
  }

  /** Waits for an {@code OutboundMessage}. */
  Fields receive() throws IOException {
    int length = limits.admit(length());
    ByteBuffer packet = ByteBuffer.wrap(process.getInputStream().readNBytes(length));
    if (packet.remaining() < length) {
      throw new EOFException();
    }
    Fields.varint(packet); // The compilation's id.
    return new Fields(packet);
  }

  private int length() throws IOException {
    int length = 0;
    for (int shift = 0; ; shift += 7) {
      int next = process.getInputStream().read();
      if (next < 0) {
        throw new EOFException();
      }
      length |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return length;
      }
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns when the process is gone. */
  void kill() {
    try {
      process.destroyForcibly().waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
