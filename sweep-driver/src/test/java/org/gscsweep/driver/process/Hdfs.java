package org.gscsweep.driver.process;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** A real name node and data node on loopback. */
final class Hdfs implements AutoCloseable {
    private final MiniDFSCluster cluster;

    Hdfs(Path scratch) throws IOException {
        Configuration configuration = new Configuration();
        configuration.set("hdfs.minidfs.basedir", scratch.toString());
        cluster = new MiniDFSCluster.Builder(configuration).build();
    }

    String uri(String path) {
        return "hdfs://127.0.0.1:" + cluster.getNameNodePort() + path;
    }

    void upload(Path file, String path) throws IOException {
        cluster.getFileSystem()
                .copyFromLocalFile(new org.apache.hadoop.fs.Path(file.toUri()), new org.apache.hadoop.fs.Path(path));
    }

    Path download(String path, Path target) throws IOException {
        cluster.getFileSystem()
                .copyToLocalFile(
                        false,
                        new org.apache.hadoop.fs.Path(path),
                        new org.apache.hadoop.fs.Path(target.toUri()),
                        true);
        return target;
    }

    @Override
    public void close() {
        cluster.shutdown();
    }
}
