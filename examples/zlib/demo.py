"""Compresses a buffer and gets it back."""
import zl

text = b"A binding works when it has been compiled, loaded and called. " * 50

packed = bytearray(zl.compressBound(len(text)))
status, size = zl.compress2(packed, len(packed), text, zl.Z_BEST_COMPRESSION)
assert status == zl.Z_OK and size < len(text) / 10

unpacked = bytearray(len(text))
status, restored = zl.uncompress(unpacked, len(unpacked), packed[:size])
assert status == zl.Z_OK and unpacked[:restored] == text
assert zl.crc32(0, b"123456789") == 0xCBF43926

print(f"{len(text)} bytes came back from {size}")
