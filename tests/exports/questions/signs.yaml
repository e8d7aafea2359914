title: '/<b>R&D</b> ]]> "a/b"//'
given:
  a: 3
let:
  x: a
  y: a + 1
text: |
  <script>alert(1)</script> ]]> &amp; {1:SHORTANSWER:=x} {#1} @@PLUGINFILE@@/x \\(prose\\) \$\$ and $a<b$.

  3. third
  4. fourth
parts:
  first:
    text: Three is ____.
    answer: x
  second:
    text: "{2:NUMERICAL:=9} Four is ____."
    answer: y
mistakes:
  doubled:
    x: 2 * a
    say: 'Not ~=6:1} nor #2 nor <i>, but $\{x\} \# \frac{1}{2}$ & so on.'
