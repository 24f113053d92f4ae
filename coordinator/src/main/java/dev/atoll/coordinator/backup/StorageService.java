package dev.atoll.coordinator.backup;

import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.v1.GetStorageRequest;
import dev.atoll.v1.Storage;
import dev.atoll.v1.StorageServiceGrpc;
import io.grpc.stub.StreamObserver;

/** Says how Redis keeps the data. */
public final class StorageService extends StorageServiceGrpc.StorageServiceImplBase {
    private final Keyspace keyspace;

    public StorageService(Keyspace keyspace) {
        this.keyspace = keyspace;
    }

    @Override
    public void getStorage(GetStorageRequest request, StreamObserver<Storage> response) {
        Rpc.answer(response, keyspace::storage);
    }
}
