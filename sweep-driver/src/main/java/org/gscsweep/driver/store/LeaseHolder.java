package org.gscsweep.driver.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The process behind a lease. It is written into the lease's name, which appears whole or not at all.
 *
 * @param processSpace equal for two processes only if each can look the other up by its id
 */
record LeaseHolder(String runId, String host, String processSpace, String pid) {
    private static final Logger LOG = LoggerFactory.getLogger(LeaseHolder.class);
    private static final Path LINUX_KERNEL = Path.of("/proc/sys/kernel");
    private static final LeaseHolder SELF = identify();

    static LeaseHolder thisProcess(String runId) {
        return new LeaseHolder(runId, SELF.host, SELF.processSpace, SELF.pid);
    }

    static LeaseHolder decode(String name) {
        String[] parts = name.split("\\.", -1);
        return parts.length >= 4
                ? new LeaseHolder(parts[0], parts[1], parts[2], parts[3])
                : new LeaseHolder(name, "?", "", "?");
    }

    String encoded() {
        return String.join(".", runId, host, processSpace, pid);
    }

    /** Whether this process can look the holder up. */
    boolean isVisible() {
        return processSpace.equals(SELF.processSpace) && pid.matches("\\d{1,18}");
    }

    /** True only when it is certain. */
    boolean hasEnded() {
        return isVisible() && ProcessHandle.of(Long.parseLong(pid)).isEmpty();
    }

    private static LeaseHolder identify() {
        String host;
        String space;
        try {
            if (Files.isDirectory(LINUX_KERNEL)) {
                host = Files.readString(LINUX_KERNEL.resolve("hostname")).strip();
                space = Files.readString(LINUX_KERNEL.resolve("random/boot_id"))
                        + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
            } else {
                host = InetAddress.getLocalHost().getHostName();
                space = host;
            }
        } catch (IOException e) {
            LOG.warn("This machine cannot be identified, so a lease that this process leaves will have to expire", e);
            host = "unknown";
            space = UUID.randomUUID().toString();
        }
        return new LeaseHolder(
                "",
                host.replaceAll("[^\\w-]", "_"),
                Integer.toHexString((host + space).hashCode()),
                Long.toString(ProcessHandle.current().pid()));
    }

    @Override
    public String toString() {
        return "run " + runId + ", process " + pid + " on " + host;
    }
}
