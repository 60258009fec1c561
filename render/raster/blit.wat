;; The inner loops of blitter.ts: bilinear scaling of opaque RGBA, across and then down, a pixel to a vector.
;;
;; The result is that of GL's filter: floats from 0 to 1, mixed by fused multiply-adds. WebAssembly has no such
;; instruction, so `across` and `down` only estimate it, to within 2^-12 of a level. That settles how all but about
;; one pixel in 600 is rounded, and `exactly` works out the rest.
;;
;; A column is 16 bytes: where its left texel is in a row, the weight of the right one, and 8 that are not used.
(module
  (import "host" "memory" (memory 1))

  ;; Scales the row of texels at $row to the columns from $column up to $end, and stores it at $line.
  (func (export "across") (param $row i32) (param $column i32) (param $end i32) (param $line i32)
    (local $pair v128) (local $left v128) (local $pickLeft v128) (local $pickRight v128) (local $bias v128)
    (local.set $pickLeft (v128.const i8x16 0 -1 -1 -1 1 -1 -1 -1 2 -1 -1 -1 3 -1 -1 -1))
    (local.set $pickRight (v128.const i8x16 4 -1 -1 -1 5 -1 -1 -1 6 -1 -1 -1 7 -1 -1 -1))
    ;; From 256 to 512, a float's low 23 bits are the level in 8.15 fixed point. The half rounds it, and the 2^-12 moves
    ;; all that is in doubt to just above a whole number.
    (local.set $bias (f32x4.splat (f32.const 0x100.801)))
    (loop $next
      (local.set $pair (v128.load64_zero (i32.add (local.get $row) (i32.load (local.get $column)))))
      (local.set $left (f32x4.convert_i32x4_s (i8x16.swizzle (local.get $pair) (local.get $pickLeft))))
      (v128.store (local.get $line)
        (f32x4.add (f32x4.add (local.get $left) (local.get $bias))
          (f32x4.mul (v128.load32_splat offset=4 (local.get $column))
            (f32x4.sub (f32x4.convert_i32x4_s (i8x16.swizzle (local.get $pair) (local.get $pickRight))) (local.get $left)))))
      (local.set $line (i32.add (local.get $line) (i32.const 16)))
      (br_if $next (i32.lt_u (local.tee $column (i32.add (local.get $column) (i32.const 16))) (local.get $end)))))

  ;; Mixes the lines that `across` made of two rows, and stores the pixels at $out. The lines are given by their distance
  ;; from the columns, so that one pointer walks all three.
  (func (export "down")
    (param $column i32) (param $end i32) (param $toUpper i32) (param $toLower i32)
    (param $upperRow i32) (param $lowerRow i32) (param $weight f32) (param $out i32)
    (local $weights v128) (local $upper v128) (local $levels v128) (local $fraction v128) (local $pickLevels v128)
    (loop $resume
      ;; These are set here and the call is kept out of the inner loop, which can then hold them in registers.
      (local.set $weights (f32x4.splat (local.get $weight)))
      (local.set $fraction (i32x4.splat (i32.const 0xffe0)))
      (local.set $pickLevels (v128.const i8x16 2 6 10 14 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1))
      (block $doubt
        (loop $next
          (if (i32.ge_u (local.get $column) (local.get $end)) (then (return)))
          (local.set $upper (v128.load (i32.add (local.get $column) (local.get $toUpper))))
          (local.set $levels
            (f32x4.add (local.get $upper)
              (f32x4.mul (local.get $weights)
                (f32x4.sub (v128.load (i32.add (local.get $column) (local.get $toLower))) (local.get $upper)))))
          (local.set $levels (i32x4.add (local.get $levels) (local.get $levels)))
          (br_if $doubt (i32.eqz (i32x4.all_true (v128.and (local.get $levels) (local.get $fraction)))))
          (v128.store32_lane 0 (local.get $out) (i8x16.swizzle (local.get $levels) (local.get $pickLevels)))
          (local.set $out (i32.add (local.get $out) (i32.const 4)))
          (local.set $column (i32.add (local.get $column) (i32.const 16)))
          (br $next)))
      (i32.store (local.get $out)
        (call $exactly (local.get $column) (local.get $upperRow) (local.get $lowerRow) (local.get $weight)))
      (local.set $out (i32.add (local.get $out) (i32.const 4)))
      (local.set $column (i32.add (local.get $column) (i32.const 16)))
      (br $resume)))

  ;; One pixel, as GL works it out.
  (func $exactly (param $column i32) (param $upperRow i32) (param $lowerRow i32) (param $weight f32) (result i32)
    (local $levels v128)
    (local.set $levels
      (call $mix
        (call $sample (local.get $upperRow) (local.get $column))
        (call $sample (local.get $lowerRow) (local.get $column))
        (local.get $weight)))
    ;; Adding 2^23 rounds to the nearest whole number, or to the even one, and leaves that in the low byte.
    (local.set $levels
      (f32x4.add (f32x4.mul (local.get $levels) (f32x4.splat (f32.const 255))) (f32x4.splat (f32.const 0x1p23))))
    (i32x4.extract_lane 0 (i8x16.swizzle (local.get $levels) (v128.const i32x4 0x0c080400 0 0 0))))

  (func $sample (param $row i32) (param $column i32) (result v128)
    (local $pair v128) (local $level v128)
    (local.set $pair (v128.load8x8_u (i32.add (local.get $row) (i32.load (local.get $column)))))
    (local.set $level (f32x4.splat (f32.const 0x1.010102p-8))) ;; 1 / 255
    (call $mix
      (f32x4.mul (f32x4.convert_i32x4_s (i32x4.extend_low_i16x8_u (local.get $pair))) (local.get $level))
      (f32x4.mul (f32x4.convert_i32x4_s (i32x4.extend_high_i16x8_u (local.get $pair))) (local.get $level))
      (f32.load offset=4 (local.get $column))))

  ;; $from + ($to - $from) * $weight. A double holds the product of two floats exactly, which fuses it with the sum.
  (func $mix (param $from v128) (param $to v128) (param $weight f32) (result v128)
    (local $step v128) (local $weights v128)
    (local.set $step (f32x4.sub (local.get $to) (local.get $from)))
    (local.set $weights (f64x2.splat (f64.promote_f32 (local.get $weight))))
    (i8x16.shuffle 0 1 2 3 4 5 6 7 16 17 18 19 20 21 22 23
      (f32x4.demote_f64x2_zero
        (f64x2.add (f64x2.promote_low_f32x4 (local.get $from))
          (f64x2.mul (f64x2.promote_low_f32x4 (local.get $step)) (local.get $weights))))
      (f32x4.demote_f64x2_zero
        (f64x2.add (f64x2.promote_low_f32x4 (i64x2.splat (i64x2.extract_lane 1 (local.get $from))))
          (f64x2.mul (f64x2.promote_low_f32x4 (i64x2.splat (i64x2.extract_lane 1 (local.get $step)))) (local.get $weights)))))))
