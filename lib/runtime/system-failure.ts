/** A failed operation on a file, which `catch` turns into an IOError. */

/** In the order of IOErrorType's constructors. */
const failureKinds = [
  "AlreadyExists",
  "NoSuchThing",
  "ResourceBusy",
  "ResourceExhausted",
  "EOF",
  "IllegalOperation",
  "PermissionDenied",
  "UserError",
  "InappropriateType",
  "InvalidArgument",
  "ResourceVanished",
  "OtherError",
] as const;
type FailureKind = (typeof failureKinds)[number];

export class SystemFailure {
  readonly kind: number;
  readonly operation: string;
  readonly file: string;
  readonly description: string;
  constructor(kind: FailureKind, operation: string, file: string, description = "") {
    this.kind = failureKinds.indexOf(kind);
    this.operation = operation;
    this.file = file;
    this.description = description;
  }
}

const byErrorCode: Record<string, [FailureKind, string]> = {
  EACCES: ["PermissionDenied", "Permission denied"],
  EBADF: ["InvalidArgument", "Bad file descriptor"],
  EEXIST: ["AlreadyExists", "File exists"],
  EINVAL: ["InvalidArgument", "Invalid argument"],
  EISDIR: ["InappropriateType", "Is a directory"],
  EMFILE: ["ResourceExhausted", "Too many open files"],
  ENAMETOOLONG: ["InvalidArgument", "File name too long"],
  ENOENT: ["NoSuchThing", "No such file or directory"],
  ENOSPC: ["ResourceExhausted", "No space left on device"],
  ENOTDIR: ["InappropriateType", "Not a directory"],
  EPERM: ["PermissionDenied", "Operation not permitted"],
  EPIPE: ["ResourceVanished", "Broken pipe"],
  EROFS: ["PermissionDenied", "Read-only file system"],
};

const PAUSE_MILLISECONDS = 1;

export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MILLISECONDS);
}

/** Makes a system call, again and again while its descriptor is not ready. */
export function systemCall<T>(operation: string, file: string, call: () => T): T {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (!(error instanceof Error && "code" in error)) throw error;
      if (error.code !== "EAGAIN" && error.code !== "EINTR") {
        const [kind, description] = byErrorCode[String(error.code)] ?? ["OtherError", error.message];
        throw new SystemFailure(kind, operation, file, description);
      }
      pause();
    }
  }
}
