preface: |
  Third-party notices

  Kessler ships the works of others that are listed here, unchanged. Each entry cites numbered texts, which follow the
  list. Where a standard text has a blank for the holder of the copyright, that is the entry's author. A work that names
  several licences may offer a choice: its own texts say. The source of each jar is at the address given, and on Maven
  Central under the entry's name. A container image holds only the works that its service uses. Nothing here is a licence
  for Kessler itself.

# A licence's name in a POM, or the artifact if its POM names none, as a pattern; and the licence's SPDX id.
spdxIds:
  '.*Apache.*2(\.0)?( License)?|org.codehaus.guessencoding:guessencoding': Apache-2.0
  '(The )?MIT( License)?': MIT
  'MIT-0': MIT-0
  '(The )?BSD.2-Clause.*': BSD-2-Clause
  'BSD.3-Clause.*|Go License|The BSD License|EDL 1.0|Eclipse Distribution License.*': BSD-3-Clause
  '(EPL|Eclipse Public License).*1.0': EPL-1.0
  '(EPL|Eclipse Public License).*2.0': EPL-2.0
  '.*CC0.*': CC0-1.0
  'Unicode-3.0': Unicode-3.0

# Works that are compiled into an artifact, of which neither its POM nor its files tell.
inside:
  'com.google.ortools:ortools-java':
    - {name: "COIN-OR Cbc, Cgl, Clp, CoinUtils and Osi", licence: EPL-2.0, source: "https://github.com/coin-or"}
    - {name: Eigen, licence: MPL-2.0, source: "https://gitlab.com/libeigen/eigen"}
    - {name: SCIP and SoPlex, licence: Apache-2.0, source: "https://github.com/scipopt"}
    - {name: Boost, licence: BSL-1.0, source: "https://www.boost.org"}
    - {name: HiGHS, licence: MIT, source: "https://github.com/ERGO-Code/HiGHS"}
    - {name: Abseil, licence: Apache-2.0, source: "https://github.com/abseil/abseil-cpp"}
    - {name: Protocol Buffers by Google, licence: BSD-3-Clause, source: "https://github.com/protocolbuffers/protobuf"}
    - {name: utf8_range, licence: MIT, source: "https://github.com/protocolbuffers/utf8_range"}
    - {name: RE2 by the RE2 Authors, licence: BSD-3-Clause, source: "https://github.com/google/re2"}
    - {name: zlib by Jean-loup Gailly and Mark Adler, licence: Zlib, source: "https://zlib.net"}
    - {name: bzip2 by Julian Seward, licence: bzip2-1.0.6, source: "https://sourceware.org/bzip2"}
  'com.github.luben:zstd-jni':
    - {name: Zstandard by Meta Platforms, licence: BSD-3-Clause, source: "https://github.com/facebook/zstd"}
  'org.xerial.snappy:snappy-java':
    - {name: Snappy by Google, licence: BSD-3-Clause, source: "https://github.com/google/snappy"}
  '.*:lz4-java':
    - {name: LZ4 and xxHash by Yann Collet, licence: BSD-2-Clause, source: "https://github.com/lz4/lz4"}
  'com.aayushatharva.brotli4j:brotli4j':
    - {name: Brotli by the Brotli Authors, licence: MIT, source: "https://github.com/google/brotli"}
  'io.quarkus:quarkus-swagger-ui':
    - {name: Swagger UI by SmartBear Software, licence: Apache-2.0, source: "https://github.com/swagger-api/swagger-ui"}
    - {name: React and the other libraries in Swagger UI's bundle, licence: MIT, source: "https://github.com/swagger-api/swagger-ui/blob/master/package.json"}
  'console':
    - {name: ZRender by Baidu, licence: BSD-3-Clause, source: "https://github.com/ecomfe/zrender"}
    - {name: tslib by Microsoft, licence: 0BSD, source: "https://github.com/microsoft/tslib"}
