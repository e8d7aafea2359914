<?php
// Draw a question, mark an answer and fetch the key:
//   GATESMITH_URL=http://127.0.0.1:8000 GATESMITH_KEY=gsk_... php client.php "6.41 kPa"

function gatesmith(string $path, ?array $body = null): array
{
    $request = stream_context_create(['http' => [
        'method' => $body === null ? 'GET' : 'POST',
        'header' => ['Authorization: Bearer ' . getenv('GATESMITH_KEY'), 'Content-Type: application/json'],
        'content' => $body === null ? '' : json_encode($body, JSON_THROW_ON_ERROR),
        'ignore_errors' => true,  // An error has a JSON body too.
        'timeout' => 30,
    ]]);
    $text = file_get_contents(getenv('GATESMITH_URL') . "/api/v1$path", false, $request);
    if ($text === false) {
        throw new RuntimeException('Gatesmith did not answer.');
    }
    $reply = json_decode($text, true, flags: JSON_THROW_ON_ERROR);
    if (isset($reply['error'])) {
        throw new RuntimeException("{$reply['error']['code']}: {$reply['error']['message']}");
    }
    return $reply;
}

// Leave the seed out for a real student. Keep the token with their attempt.
$variant = gatesmith('/variants', ['question' => 'pressure-drop', 'seed' => 7]);
echo $variant['html'], "\n";

$verdict = gatesmith('/grade', ['token' => $variant['token'], 'response' => $argv[1] ?? '']);
echo "{$verdict['status']}: {$verdict['marks']} of {$verdict['max_marks']}. {$verdict['feedback']}\n";

$solution = gatesmith("/variants/{$variant['token']}/solution");
echo 'Accepted: ', implode(' to ', $solution['key']['ranges'][0]), " {$solution['unit']}\n";
