using System.IO.Hashing;

namespace CollisionRisk.Files;

/// <summary>A file's length, and the CRC-32 of each mebibyte of it, so that a reader need verify only what it reads.</summary>
internal sealed record BlockChecksums(long Bytes, IReadOnlyList<uint> Crc32s)
{
    private const int BlockBytes = 1 << 20;

    public static BlockChecksums Of(Stream file)
    {
        var block = new byte[Math.Min(BlockBytes, file.Length)];
        List<uint> checksums = [];
        for (var start = 0L; start < file.Length; start += BlockBytes)
        {
            checksums.Add(ChecksumAt(file, start, block));
        }

        return new BlockChecksums(file.Length, checksums);
    }

    /// <summary>A stream that owns the file, and gives no byte of a block until the whole block has been verified.</summary>
    public Stream Verifying(Stream file, Func<string, Exception> damaged) => new VerifiedStream(this, file, damaged);

    private static uint ChecksumAt(Stream file, long start, byte[] block)
    {
        file.Position = start;
        return Crc32.HashToUInt32(block.AsSpan(0, file.ReadAtLeast(block, block.Length, throwOnEndOfStream: false)));
    }

    private sealed class VerifiedStream(BlockChecksums expected, Stream file, Func<string, Exception> damaged) : Stream
    {
        private readonly HashSet<int> _verified = [];
        private readonly byte[] _block = new byte[Math.Min(BlockBytes, file.Length)];

        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length { get; } = file.Length;

        public override long Position
        {
            get => file.Position;
            set => file.Position = value;
        }

        public override int Read(Span<byte> buffer)
        {
            if (Length != expected.Bytes)
            {
                throw damaged($"it should have {expected.Bytes} bytes, and has {Length}");
            }

            var (start, end) = (Position, Math.Min(Length, Position + buffer.Length));
            for (var block = (int)(start / BlockBytes); (long)block * BlockBytes < end; block++)
            {
                var from = (long)block * BlockBytes;
                if (!_verified.Contains(block) && ChecksumAt(file, from, _block) != expected.Crc32s.ElementAtOrDefault(block))
                {
                    throw damaged($"something has changed in bytes {from} to {Math.Min(Length, from + BlockBytes)}");
                }

                _verified.Add(block);
            }

            Position = start;
            return file.Read(buffer);
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            new(Read(buffer.Span));

        public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            Task.FromResult(Read(buffer, offset, count));

        public override long Seek(long offset, SeekOrigin origin) => file.Seek(offset, origin);

        public override void Flush() => file.Flush();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            file.Dispose();
            base.Dispose(disposing);
        }
    }
}
